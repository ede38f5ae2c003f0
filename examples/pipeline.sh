#!/bin/sh
# Usage: pipeline.sh FORMULA [SOLVER [ARGUMENTS...]]
# Simplifies the formula, solves it, and prints a checked model of the original.
formula=$1
shift
[ $# -gt 0 ] || set -- cadical -q
folder=$(mktemp -d) || exit 1
trap 'rm -r "$folder"' EXIT

blockelim simplify "$formula" --stack "$folder/stack" |
    "$@" |
    blockelim extend "$folder/stack" --check "$formula"
