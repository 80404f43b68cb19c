package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/templates"
)

func completionCommand() *cli.Command {
	return &cli.Command{
		Name: "completion", Usage: "print a script that completes commands and flags", ArgsUsage: "bash|zsh|fish|powershell",
		Description: `Add it to your shell's start-up file.

  eval "$(packsheet completion bash)"
  packsheet completion powershell | Out-String | Invoke-Expression`,
		Action: func(c *cli.Context) error {
			switch c.Args().First() {
			case "bash":
				return tell("", bashScript.fill(c.App))
			case "zsh":
				return tell("", "autoload -U +X compinit bashcompinit && compinit && bashcompinit", bashScript.fill(c.App))
			case "powershell":
				return tell("", powerShellScript.fill(c.App))
			case "fish":
				return tell("", fishScript.fill(c.App))
			}
			return usagef(c, "name the shell: bash, zsh, fish or powershell")
		},
	}
}

// A script has a line for each command, given its name and the words that may follow. The whole is given those lines and the commands' names.
type script struct{ line, whole string }

var (
	bashScript = script{"\t%s) words=\"%s\" ;;\n", `_packsheet() {
	local words
	case "${COMP_WORDS[1]}" in
%s	esac
	[ "$COMP_CWORD" = 1 ] && words="%s"
	COMPREPLY=($(compgen -W "$words" -- "${COMP_WORDS[COMP_CWORD]}"))
	# Flags are offered only after a dash, so that file names complete as usual.
	[[ "${COMP_WORDS[COMP_CWORD]}" = "" && "${COMPREPLY[0]}" = -* ]] && COMPREPLY=()
	return 0
}
complete -o default -F _packsheet packsheet`}
	fishScript = script{
		"complete -c packsheet -n '__fish_seen_subcommand_from %s' -a '%s'\n",
		"%scomplete -c packsheet -n __fish_use_subcommand -f -a '%s'",
	}
	powerShellScript = script{"\t\t'%s' { '%s' }\n", `Register-ArgumentCompleter -Native -CommandName packsheet -ScriptBlock {
	param($typed, $command)
	$words = switch ("$($command.CommandElements[1])") {
%s		default { '%s' }
	}
	$words -split ' ' | Where-Object { $_ -like "$typed*" -and ($typed -or $_ -notlike '-*') }
}`}
)

func (s script) fill(app *cli.App) string {
	var lines strings.Builder
	var names []string
	for _, command := range app.VisibleCommands() {
		var words []string
		for _, starter := range templates.Starters() {
			if command.Name == "template" {
				words = append(words, starter.Name)
			}
		}
		for _, flag := range command.Flags {
			words = append(words, "--"+flag.Names()[0])
		}
		fmt.Fprintf(&lines, s.line, command.Name, strings.Join(words, " "))
		names = append(names, command.Name)
	}
	return fmt.Sprintf(s.whole, &lines, strings.Join(names, " "))
}
