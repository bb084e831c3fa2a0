#!/usr/bin/env bash
# Usage: tests/installation.sh prefix|package BUILD-DIRECTORY
# Installs Kwik under a temporary directory, by cmake or from the .deb, and runs it there.
set -euo pipefail
build=$(readlink -f "$2")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "failed: $BASH_COMMAND" >&2' ERR
cd "$scratch"

if [[ $1 == prefix ]]; then
  cmake --install "$build" --prefix "$scratch/usr"
else
  type dpkg-shlibdeps file || exit 77 # CPack needs these: skipped.
  cpack --config "$build/CPackConfig.cmake" -B "$scratch"
  depends=$(dpkg-deb --field kwik_*.deb Depends)
  [[ $depends == *libedit2* && $depends == *libc6* ]]
  dpkg-deb --extract kwik_*.deb .
fi

for file in man/man1/kwik.1 bash-completion/completions/kwik doc/kwik/{copyright,language.md}; do
  test -s "usr/share/$file"
done

cat >program.scm <<'END'
(import (scheme base) (scheme write) (srfi 1))
(define (scale x #!key (by 1)) (* x by))
(display (fold (lambda (x sum) (+ sum (scale x by: 2))) 0 (iota 100000)))
END
output=$(env -i usr/bin/kwik --jit-report program.scm 2>report)
test "$output" = 9999900000
grep -E '(inlined|specialized) +scale' report
