package cue

import "testing"

func TestIsField(t *testing.T) {
	check(t, IsField,
		[]string{"Due date: 5 March", "Tel: 555 0100", "日期：三月五日"},
		[]string{"", "Due date:", "日期：", "due date: 5 March", "At 10:30 sharp", "Q: Why", "1. Date: today", "Oats, rye: both", "There is only one rule: wait"})
}

func TestEndsInFigure(t *testing.T) {
	check(t, EndsInFigure, []string{"Oats 12.50", "42", "Total $120", "Weight 120kg"}, []string{"", "12 sacks", "It was built in 1850.", "in 1850,", "Vitamin B2"})
}

func TestIsTypedRule(t *testing.T) {
	check(t, IsTypedRule, []string{"--------", "============", "* * * * *", "~~~~~~~~"}, []string{"", "---", "---- Total ----", "-=-=-=-=-=", "________", "........"})
}
