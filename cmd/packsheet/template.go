package main

import (
	"cmp"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/templates"
)

func templateCommand() *cli.Command {
	return &cli.Command{
		Name: "template", Usage: "write a starter workbook", ArgsUsage: "NAME",
		Description: "Each has example rows and a how-to sheet, and solves as it is. The names are:\n\n" + listTemplates() +
			"\n  packsheet template rooms -o week.xlsx",
		Flags:  []cli.Flag{outputPathFlag("write it to `PATH` (default: NAME.xlsx)"), forceFlag()},
		Action: runTemplate,
	}
}

func listTemplates() string {
	var rows [][]string
	for _, starter := range templates.Starters() {
		rows = append(rows, []string{"  " + starter.Name, starter.Description})
	}
	return aligned(rows)
}

func runTemplate(c *cli.Context) error {
	if !c.Args().Present() {
		return tell("", listTemplates()+`Write one with "packsheet template NAME".`)
	}
	starter, err := templates.Named(c.Args().First())
	if err != nil {
		return usagef(c, "%v", err)
	}
	if c.NArg() > 2 || c.NArg() == 2 && c.IsSet("output") {
		return usagef(c, "template takes one name")
	}
	path := cmp.Or(c.String("output"), c.Args().Get(1), starter.Name+".xlsx")
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && !c.Bool("force") {
		return fmt.Errorf("%s exists already; name another file with -o, or replace it with --force", path)
	}
	if err := writeSideFile(c, path, "", func(w io.Writer) error { _, err := w.Write(starter.Workbook); return err }); err != nil {
		return err
	}
	return tell(path, starter.Description+`. Replace the example rows, then run "packsheet solve" on it.`)
}
