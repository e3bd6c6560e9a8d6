package cue

import "testing"

func TestUsualTitles(t *testing.T) {
	check(t, IsSectionName, []string{"Abstract", "2. METHODS", "Materials and methods", "Einleitung", "References", "目次"}, []string{"", "Floods", "Results of the vote"})
	check(t, IsBibliographyName, []string{"References", "7 Works Cited", "Список литературы", "参考文献"}, []string{"Contents", "References to rivers"})
	check(t, IsContentsName, []string{"Table of Contents", "Table des matières", "INHALT"}, []string{"References", "Contents of the box"})
	check(t, IsMasthead, []string{"OPEN ACCESS", "Research article"}, []string{"Abstract", "Open access to rivers"})
}

func TestHasYear(t *testing.T) {
	check(t, HasYear, []string{"Ford (1998a)", "2004;12:33", "printed in 1543"}, []string{"", "pages 33-48", "room 1204", "order 120045", "3000 sheep"})
}

func TestIsDate(t *testing.T) {
	check(t, IsDate,
		[]string{"March 2024", "14 Sept. 1998", "Jan 2019 – Present", "May 2019 to June 2023", "3 de marzo de 2024"},
		[]string{"March", "2024", "May 14", "The floods of March 2024"})
}

func TestHasAmount(t *testing.T) {
	check(t, HasAmount,
		[]string{"Total 120.00", "Summe: 1.204,50", "Oats $4.50", "4,50 €", "Balance £120"},
		[]string{"Total", "Total of 12 farms", "Version 2.10", "The $5 lunch"})
}
