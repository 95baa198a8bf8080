import { quoteWord, type Shell } from './shell-words.js';

interface Names {
  /** The program, quoted. */
  program: string;
  /** The script's function. */
  fn: string;
  /** The words that reach the completion command and name the shell, quoted. */
  request: string;
}

// No script evaluates what the app answers, so values and descriptions stay text.
const SCRIPTS: Record<Shell, (names: Names) => string> = {
  bash: ({ program, fn, request }) => `${fn}() {
  local kind word
  COMPREPLY=()
  {
    IFS= read -r kind
    while IFS= read -r word; do COMPREPLY+=("$word"); done
  } <<< "$("\${1/#\\~/$HOME}" ${request} "--line=\${COMP_LINE:0:COMP_POINT}" "--replacing=$2" 2>/dev/null </dev/null)"
  [[ $kind == words* ]] && compopt +o default 2>/dev/null
  return 0
}
complete -o default -F ${fn} ${program}
`,
  zsh: ({ program, fn, request }) => `#compdef ${program}
${fn}() {
  local -a lines values labels
  local line program=\${(Q)words[1]} typed="\${(j: :)words[1,CURRENT]}"
  local -i widest=0
  lines=("\${(@f)$("\${program/#\\~/$HOME}" ${request} "--line=$typed" 2>/dev/null </dev/null)}")
  [[ $lines[1] == *= ]] && compset -P 1 '*='
  if [[ $lines[1] != words* ]]; then
    _files
    return
  fi
  for line in "\${(@)lines[2,-1]}"; do
    values+=("\${line%%$'\\t'*}")
    (( \${#values[-1]} > widest )) && widest=\${#values[-1]}
  done
  if [[ "$lines" != *$'\\t'* ]]; then
    compadd -a values
    return
  fi
  for line in "\${(@)lines[2,-1]}"; do
    [[ $line == *$'\\t'* ]] && line="\${(r:widest:)\${line%%$'\\t'*}}  -- \${line#*$'\\t'}"
    labels+=("$line")
  done
  compadd -l -d labels -a values
}
# As a file in $fpath, this runs when Tab is pressed.
if (( $+compstate )); then
  ${fn} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef ${fn} ${program}
fi
`,
  fish: ({ program, fn, request }) => `function ${fn}
    set -l program (string replace -r '^~' -- $HOME (commandline -opc)[1])
    set -l typed (commandline -pc | string collect)
    set -l lines ($program ${request} "--line=$typed" 2>/dev/null </dev/null)
    if string match -q 'words*' -- "$lines[1]"
        string join \\n -- $lines[2..]
    else
        # A command that nobody completes gets file names.
        set -l token (commandline -tc | string collect)
        complete -C "${fn}_files $token"
    end
end
complete -c ${program} -e
complete -c ${program} -f -a '(${fn})'
`,
};

/** The script that makes a shell ask the app. `names` leads from the program to its completion command. */
export function completionScript(shell: Shell, [program = '', ...path]: readonly string[]): string {
  return SCRIPTS[shell]({
    program: quoteWord(program, shell),
    fn: `_${program.replace(/[^A-Za-z\d]/g, (char) => `_${char.charCodeAt(0).toString(16)}`)}_complete`,
    request: [...path, shell].map((word) => quoteWord(word, shell)).join(' '),
  });
}
