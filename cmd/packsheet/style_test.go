package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// changesState reports whether a node is an if or a switch whose head does more than declare.
func changesState(node ast.Node) bool {
	var head ast.Stmt
	switch statement := node.(type) {
	case *ast.IfStmt:
		head = statement.Init
	case *ast.SwitchStmt:
		head = statement.Init
	}
	assignment, isAssignment := head.(*ast.AssignStmt)
	return head != nil && (!isAssignment || assignment.Tok != token.DEFINE)
}

func TestTheHeadOfAnIfChangesNothing(t *testing.T) {
	files := token.NewFileSet()
	checked := 0
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.Contains(path, "/node_modules/") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		checked++
		for node := range ast.Preorder(file) {
			if changesState(node) {
				t.Errorf("%v: give the statement in this head a line of its own", files.Position(node.Pos()))
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Errorf("%d files were checked: %v", checked, err)
	}
}
