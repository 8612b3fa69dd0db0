# clang-format and clang-tidy. Source it after prelude.sh.
# shellcheck shell=bash disable=SC2154 # prelude.sh sets root, build and jobs.

# Most of clang-tidy's checks spend their time in the standard library's headers, so they read a
# group of files at once, as the unity build does. The analyzer, the compiler's warnings and these
# checks work only on the file that is being compiled, so they run on each file alone.
alone=misc-unused-alias-decls,misc-unused-using-decls,readability-redundant-preprocessor
alone+=,bugprone-suspicious-include,modernize-concat-nested-namespaces
file_checks="-bugprone-*,-misc-*,-modernize-*,-performance-*,-readability-*,$alone"
group_checks="-clang-analyzer-*,-clang-diagnostic-*,-${alone//,/,-}"

# configure_for_tidy FOLDER UNITY_BUILD
configure_for_tidy() {
  quietly cmake -S "$root" -B "$1" -DSEMRANGE_BUILD_BENCHMARK=ON -DSEMRANGE_BUILD_FUZZERS=ON \
    -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_C_COMPILER=clang -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON \
    -DCMAKE_UNITY_BUILD="$2"
}

# tidy_runs FILE...: prints the arguments of one run of clang-tidy on each line.
tidy_runs() {
  local -A checks_of=()
  local file unity group
  for file in "$@"; do
    [[ $file != *.c && $file != *.cpp ]] || checks_of[$file]=""
  done
  while read -r unity; do
    group=()
    while read -r file; do
      file=${file#"$root/"}
      [[ ${checks_of[$file]-unwanted} ]] || group+=("$file")
    done < <(sed -n 's/^#include "\(.*\)"$/\1/p' "$unity")
    ((${#group[@]} > 1)) || continue
    # The flags are those of the last file, since a helper that several targets share comes first.
    printf '%q ' "--checks=$group_checks" "${group[-1]}"
    for file in "${group[@]}"; do
      checks_of[$file]=$file_checks
      [[ $file == "${group[-1]}" ]] || printf '%q ' "--extra-arg=-include$root/$file"
    done
    echo --quiet
  done < <(jq --raw-output '.[].file | select(contains("/Unity/"))' "$build/lint-groups/compile_commands.json")
  for file in "${!checks_of[@]}"; do
    printf '%q %q --quiet\n' "--checks=${checks_of[$file]}" "$file"
  done
}

# check_cxx FILE...: the paths are relative to the root, which is the current folder.
check_cxx() {
  clang-format --dry-run --Werror "$@"
  configure_for_tidy "$build/lint" OFF
  configure_for_tidy "$build/lint-groups" ON
  # With its default budget for each function, the analyzer takes most of the time.
  tidy_runs "$@" | xargs --no-run-if-empty -P "$jobs" -L 1 clang-tidy -p "$build/lint" \
    --extra-arg={-Xclang,-analyzer-config,-Xclang,max-nodes=20000} \
    --extra-arg=-I"$root/src/include" --extra-arg=-fno-caret-diagnostics
}
