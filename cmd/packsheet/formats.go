package main

import (
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/formats/builtin"
)

func formatsCommand() *cli.Command {
	return &cli.Command{
		Name: "formats", Usage: "list the file formats",
		Description: `The names are those that --from and --to take. "export" formats are written by convert,
and "result" formats by solve.

   packsheet formats`,
		Action: func(c *cli.Context) error {
			if c.Args().Present() {
				return usagef(c, "formats takes no file")
			}
			rows := [][]string{{"Name", "Can", "Extensions", "Description"}}
			for _, format := range builtin.Table() {
				var can []string
				for i, able := range []bool{format.Reader != nil, format.Writer != nil, format.PlanWriter != nil} {
					if able {
						can = append(can, []string{"read", "export", "result"}[i])
					}
				}
				rows = append(rows, []string{format.Name, strings.Join(can, " "), strings.Join(format.Extensions, " "), format.Description})
			}
			return tell("", strings.TrimSuffix(aligned(rows), "\n"))
		},
	}
}
