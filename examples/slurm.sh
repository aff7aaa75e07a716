#!/usr/bin/env bash
# Runs a kopi command on logs as a Slurm job array, a part at a time, and joins the parts in order.
#
#   slurm.sh SIZE OUTPUT FILE... -- COMMAND [ARGUMENT...]
#   slurm.sh 256M errors.jsonl logs/* -- extract --record-start '^\d{4}-' 'ERROR (?<trace>.*)'
#
# Every node needs kopi, and must see the files and OUTPUT's folder under the same paths. Give sbatch its options through
# its variables, such as SBATCH_PARTITION. If a task fails, run the same line again: finished parts are not redone.
set -euo pipefail

size=${1:?the size of a part} output=${2:?the output file}
shift 2
files=()
while [[ ${1:?a -- and then the command} != -- ]]; do
  files+=("$1")
  shift
done
shift

# Parts are worth keeping only for the same command on the same files.
work=$output.parts-$({ printf '%s\0' "$size" "$@" && stat -L -c '%n %s %y' -- "${files[@]}"; } | sha256sum | head -c 12)
mkdir -p "$work"
kopi split --size "$size" -- "${files[@]}" >"$work/list"
count=$(wc -l <"$work/list")

# An array has at most 1,000 tasks by default, so a task takes every nth part.
cat >"$work/task" <<'END'
#!/usr/bin/env bash
work=$1 command=$2
shift 2
for ((part = SLURM_ARRAY_TASK_ID; part <= $(wc -l <"$work/list"); part += SLURM_ARRAY_TASK_COUNT)); do
  [[ -e $work/$part ]] && continue
  IFS=$'\t' read -r range path < <(sed -n "${part}p" "$work/list")
  header=()
  [[ $part == 1 || $command == replace ]] || header=(--no-header)
  # Status 1 says only that nothing matched.
  kopi "$command" "${header[@]}" --byte-range "$range" --output "$work/$part" "$@" "$path" || (($? == 1)) || exit
done
END
sbatch --quiet --wait --job-name kopi --array "1-$((count < 1000 ? count : 1000))" --output "$work/%a.log" \
  "$work/task" "$work" "$@" || true

# A part's file exists only if its run ended well.
for ((part = 1; part <= count; part++)); do
  [[ -e $work/$part ]] && continue
  echo "Part $part of $count is missing: see $work/*.log, and run this again." >&2
  exit 2
done
for ((part = 1; part <= count; part++)); do cat "$work/$part"; done >"$work/joined"
mv "$work/joined" "$output"
cat "$work"/*.log >&2
rm -r "$work"
