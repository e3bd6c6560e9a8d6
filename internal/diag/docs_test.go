package diag

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const moduleRoot = "../.."

func TestDocsListEveryCode(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join(moduleRoot, "docs/messages.md"))
	if err != nil {
		t.Fatal(err)
	}
	listed := map[string]bool{}
	for _, row := range regexp.MustCompile("(?m)^\\| `(\\w+)` \\| (error|warning|info)").FindAllSubmatch(manual, -1) {
		listed[string(row[1])] = true
	}
	constants := publicCodes(t)
	declared := codesInSource(t, constants)
	for code, file := range declared {
		if !listed[code] {
			t.Errorf("docs/messages.md has no row for %q, from %s", code, file)
		}
	}
	for code := range listed {
		if !slices.Contains(slices.Collect(maps.Values(constants)), code) {
			t.Errorf("conversion/codes.go has no constant for %q", code)
		}
		if declared[code] == "" {
			t.Errorf("docs/messages.md lists %q, which nothing declares", code)
		}
	}
}

// publicCodes maps the name of each constant in conversion/codes.go to its code.
func publicCodes(t *testing.T) map[string]string {
	t.Helper()
	source, err := os.ReadFile(filepath.Join(moduleRoot, "conversion/codes.go"))
	if err != nil {
		t.Fatal(err)
	}
	codes := map[string]string{}
	for _, constant := range regexp.MustCompile(`(\w+) +Code = "(\w+)"`).FindAllStringSubmatch(string(source), -1) {
		codes[constant[1]] = constant[2]
	}
	return codes
}

// codesInSource maps each code that the module uses, by a constant or a literal, to a file that has it.
func codesInSource(t *testing.T, constants map[string]string) map[string]string {
	t.Helper()
	codes := map[string]string{}
	err := filepath.WalkDir(moduleRoot, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if name := entry.Name(); entry.IsDir() && (name == "node_modules" || name == ".git") {
			return fs.SkipDir
		}
		if filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			if used, ok := node.(*ast.SelectorExpr); ok && constants[used.Sel.Name] != "" {
				codes[constants[used.Sel.Name]] = path
			}
			for _, value := range codeValues(node, file.Name.Name) {
				if literal, ok := value.(*ast.BasicLit); ok {
					codes[strings.Trim(literal.Value, "\"`")] = path
				}
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return codes
}

// codeValues returns the expressions that node declares or passes as a Code.
func codeValues(node ast.Node, pkg string) []ast.Expr {
	switch node := node.(type) {
	case *ast.ValueSpec:
		if diagName(node.Type, pkg) == "Code" {
			return node.Values
		}
	case *ast.CallExpr:
		switch diagName(node.Fun, pkg) {
		case "Code", "Errorf", "Warnf", "Infof":
			return node.Args[:1]
		}
	}
	return nil
}

// diagName returns the name in this package that e refers to, if any.
func diagName(e ast.Expr, pkg string) string {
	switch e := e.(type) {
	case *ast.Ident:
		if pkg == "diag" {
			return e.Name
		}
	case *ast.SelectorExpr:
		if from, ok := e.X.(*ast.Ident); ok && from.Name == "diag" {
			return e.Sel.Name
		}
	}
	return ""
}
