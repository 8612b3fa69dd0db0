// semrange's side of the benchmark. compare.mjs runs it:
//   semrange_benchmark time|once|answers WORK FOLDER
//   semrange_benchmark bytes FOLDER
//   semrange_benchmark process COMMAND...

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <iostream>

#include "process_timer.hpp"
#include "version/parts.hpp"
#include "works.hpp"

namespace semrange::bench {
namespace {

std::string answer(bool yes) { return yes ? "true" : "false"; }
std::string answer(const Version& version) { return detail::without_build(version); }
std::string answer(const Result<Version>& version) { return answer(*version); }
std::string answer(const std::optional<Version>& best) { return best ? answer(*best) : "null"; }
std::string answer(const std::string& text) { return text; }
std::string answer(const Result<std::string>& text) { return *text; }
std::string answer(const OsvAffected& entry) { return from_osv(entry)->to_string(); }
std::string answer(const std::optional<Range>& range) {
  return range ? range->to_string() : "null";
}
std::string answer(const Result<Range>& range) { return range ? range->to_string() : "null"; }
std::string answer(const VersionSet& set) { return answer(set.to_range()); }

template <class Pass>
void time(const std::string& name, const Pass& pass, Timing timing) {
  auto* timed = benchmark::RegisterBenchmark(name.c_str(), [&](benchmark::State& state) {
    const auto run = [&] {
      std::int64_t items = 0;
      pass([&](const auto& result) {
        benchmark::DoNotOptimize(result);
        ++items;
      });
      return items;
    };
    std::int64_t items = timing.is_cold ? 0 : run();
    while (state.KeepRunning()) {
      items = run();
    }
    state.SetItemsProcessed(items * state.iterations());
  });
  timed->UseRealTime()->Threads(timing.threads)->Repetitions(timing.repetitions);
  if (timing.is_cold) {
    timed->Iterations(1);
  } else {
    timed->MinTime(timing.seconds);
  }
  benchmark::JSONReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
}

/// The mean size of a value, with what it holds on the heap.
template <class T>
double bytes_each(const Texts& texts) {
  std::vector<T> values(texts.size());
  for (std::size_t i = 0; i < texts.size(); ++i) {
    values[i] = T::parse(texts[i]).value();
  }
  const std::size_t with_values = mallinfo2().uordblks;
  values.clear();
  const std::size_t on_heap = with_values - mallinfo2().uordblks;
  return sizeof(T) + static_cast<double>(on_heap) / static_cast<double>(texts.size());
}

bool run(const Texts& words) {
  const Inputs inputs(words.back());
  if (words[0] == "bytes") {
    std::cout << bytes_each<Version>(inputs.versions) << ' ' << bytes_each<Range>(inputs.ranges);
    return true;
  }
  return with_work(words[1], inputs, [&](const auto& pass, Timing timing) {
    if (words[0] != "answers") {
      timing.is_cold = timing.is_cold || words[0] == "once";
      time(words[1], pass, timing);
    } else {
      pass([](const auto& result) { std::cout << answer(result) << '\n'; });
    }
  });
}

}  // namespace
}  // namespace semrange::bench

int main(int argc, char** argv) try {
  using namespace semrange::bench;
  const Texts words(argv + 1, argv + argc);
  if (words.size() > 1 && words[0] == "process") {
    return measure_process(argv + 2);
  }
  int no_flags = 1;
  benchmark::Initialize(&no_flags, argv);
  if (words.size() < 2 || !run(words)) {
    throw std::invalid_argument("this program is run by tools/bench");
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
