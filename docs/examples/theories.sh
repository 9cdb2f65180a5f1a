#!/bin/sh
# Scores the papers' theories and the standard models on the tables of eight pairs.
# Each cell is the score in percent with kij = 0, and then with the kij that ships (held out, if there is such a score).
# Run it where ./isochor is. The argument is the property: p_bubble by default, or y or rho.
set -eu
property=${1:-p_bubble}
models=goin,shokouhi,kermanpour,farrokhpour,peng-robinson,soave-redlich-kwong,pc-saft

scores() {
  ./isochor compare -m $models --properties "$property" --format csv "$@" 2>/dev/null
}

for pair in argon,methane nitrogen,oxygen nitrogen,methane methane,ethane methane,propane propane,butane \
  methane,carbon-dioxide carbon-dioxide,ethane; do
  echo "pair,$pair"
  scores -f $pair --set kij=0
  scores -f $pair
done | awk -F, -v models=$models '
  function row(name, divisor, values,   line, i) {
    line = "| " name
    for (i = 1; i <= count; i++)
      line = line sprintf(" | %.1f → %.1f", values[1, model[i]] / divisor, values[2, model[i]] / divisor)
    print line " |"
  }
  BEGIN { count = split(models, model); line = models; gsub(",", " | ", line); print "| pair | " line " |" }
  $1 == "pair" { if (pairs++) row(pair, 1, score); pair = $2 " + " $3; run = 0; split("", score) }
  $1 == "model" { run++; for (i = 1; i <= NF; i++) column[$i] = i }
  $3 == "all" {
    score[run, $1] = $column["held_out_score"] == "" ? $column["score"] : $column["held_out_score"]
    sum[run, $1] += score[run, $1]
  }
  END { row(pair, 1, score); row("mean", pairs, sum) }'
