package settings

import (
	"os"
	"path/filepath"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/fence"
)

// ProjectName is the name of a project's file.
const ProjectName = ".mdbridge.yaml"

// Sources says which files to read. The zero value reads none.
type Sources struct {
	// Personal is the path of the user's own file, which need not exist.
	Personal string
	// Search looks for a project's file, from the working folder upwards.
	Search bool
	// Named takes the place of the project's file. The user chose it, so it is trusted.
	Named string
}

// Stack is the files of one run.
type Stack struct {
	schema Schema
	// Personal and Project are nil where there is none. Project may be the named file.
	Personal, Project *File
}

// Load reads the files, and checks every section and preset in them.
func Load(schema Schema, from Sources) (*Stack, error) {
	stack := &Stack{schema: schema}
	var err error
	if _, missing := os.Lstat(from.Personal); missing == nil {
		if stack.Personal, err = (parser{schema: schema, path: from.Personal}).read(); err != nil {
			return nil, err
		}
	}
	switch {
	case from.Named != "":
		stack.Project, err = parser{schema: schema, path: from.Named}.read()
	case from.Search:
		stack.Project, err = readProject(schema)
	}
	return stack, err
}

func (p parser) read() (*File, error) {
	t, err := readText(p.path)
	if err != nil {
		return nil, err
	}
	return p.parse(t)
}

func readProject(schema Schema) (*File, error) {
	path := findProject()
	if path == "" {
		return nil, nil
	}
	folder := filepath.Dir(path)
	if err := fence.Check(folder, path); err != nil {
		return nil, Origin{File: path}.fail(conversion.CodeRefusedSetting, "it %w; if you trust it, name it with --config", err)
	}
	// Opening a pipe could wait for ever.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, Origin{File: path}.Errorf("it is not a regular file")
	}
	return parser{schema: schema, path: path, fence: folder}.read()
}

// findProject returns the nearest project's file by a relative path, which keeps messages short.
func findProject() string {
	working, err := os.Getwd()
	if err == nil {
		working, err = filepath.EvalSymlinks(working) // as the system resolves ".."
	}
	if err != nil {
		return ""
	}
	for up := "."; ; up, working = filepath.Join(up, ".."), filepath.Dir(working) {
		path := filepath.Join(up, ProjectName)
		if _, err := os.Lstat(path); err == nil {
			return path
		}
		if working == filepath.Dir(working) {
			return ""
		}
	}
}
