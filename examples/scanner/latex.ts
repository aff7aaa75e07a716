/** Checks that each \begin has its \end. Comments and escapes are matched too, so that what they hide is passed over. */
import { regex, Scanner } from 'kopi-regex';

const command = regex`\\(?<verb>begin|end)\{(?<name>[^}]++)}|\\.|%.*+`;

function check(document: string): string {
  const open: string[] = [];
  for (const match of new Scanner(document).findAll(command)) {
    const name = match.group('name');
    if (name === null) continue;
    if (match.group('verb') === 'begin') open.push(name);
    else if (open.pop() !== name) return `unexpected ${match.group()} at ${match.start()}`;
  }
  return open.length === 0 ? 'balanced' : `${open.at(-1)} is never ended`;
}

console.log(check('\\begin{document}50\\% \\begin{quote}% \\end{table}\n\\end{quote}\\end{document}'));
console.log(check('\\begin{itemize}\\begin{center}\\end{itemize}\\end{center}'));
console.log(check('\\begin{document}\\begin{align*}x\\end{align*}'));
