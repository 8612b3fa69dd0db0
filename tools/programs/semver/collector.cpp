#include "programs/semver/collector.hpp"

#include <algorithm>
#include <limits>

#include "io/line_reader.hpp"
#include "io/output.hpp"
#include "io/ranges.hpp"
#include "programs/semver/listing.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

void warn_of_skipped(std::size_t count, const char* one, const char* many) {
  if (count > 0) {
    warn("semver: skipped " + std::to_string(count) + ' ' +
         (count == 1 ? one + std::string(" that is not a version\n")
                     : many + std::string(" that are not versions\n")));
  }
}

/// A text past the length of a version is refused unread, so a long line of prose is too.
bool starts_like_version(std::string_view text, Options options) {
  const Result<Version> start = Version::parse(text.substr(0, max_version_length), options);
  return start || start.error().kind != ErrorKind::syntax ||
         start.error().offset == max_version_length;
}

}  // namespace

Collector::Collector(const SemverArguments& arguments) : arguments_(arguments) {
  for (const std::string& range : arguments.ranges) {
    ranges_.push_back(range_or_fail("semver", range, arguments.options));
  }
}

bool Collector::add(std::string_view entry) {
  if (!entry.starts_with(arguments_.prefix)) {
    return true;
  }
  has_seen_prefix_ = true;
  const std::string_view text = entry.substr(arguments_.prefix.size());
  Result<Version> version = arguments_.coerce ? coerce(text, arguments_.options)
                                              : Version::parse(text, arguments_.options);
  if (!version && arguments_.coerce) {
    // As node-semver's program does.
    if (Result<Version> whole = Version::parse(text, arguments_.options)) {
      version = std::move(whole);
    }
  }
  if (!version && version.error().kind != ErrorKind::syntax &&
      (arguments_.coerce || starts_like_version(text, arguments_.options))) {
    PastLimit& skipped = past_limits_[version.error().message];
    if (skipped.count++ == 0) {
      skipped.first = quote(entry);
    }
  }
  if (version && std::all_of(ranges_.begin(), ranges_.end(),
                             [&](const Range& range) { return range.contains(*version); })) {
    if (arguments_.original) {
      originals_.emplace_back(*version, trim(entry));
    } else {
      kept_.add(*version);
    }
  }
  return version.has_value();
}

/// With a prefix, a list may also hold the tags of other packages.
bool Collector::is_entry(std::string_view word) const {
  const auto is_version_from = [&](std::size_t at) {
    return Version::parse(word.substr(at), arguments_.options).has_value();
  };
  if (arguments_.prefix.empty() || word.size() > 2 * max_version_length) {
    return is_version_from(0);
  }
  for (std::size_t at = 0; at < word.size(); ++at) {
    if (is_version_from(at)) {
      return true;
    }
  }
  return false;
}

bool Collector::add_line(std::string_view line) {
  const auto is_punctuation = [](char c) { return c <= '\'' || c == ',' || c == '[' || c == ']'; };
  if (std::none_of(line.begin(), line.end(), is_punctuation)) {
    return add(line);
  }
  if (const auto reference = git_reference_in(line)) {
    constexpr std::string_view tags = "refs/tags/";
    return reference->starts_with(tags) &&
           (reference->ends_with("^{}") || add(reference->substr(tags.size())));
  }
  return read_list(
             line, [&](std::string_view word) { return is_entry(word); },
             [&](std::string_view entry) { skipped_entries_ += add(entry) ? 0U : 1U; }) ||
         add(line);
}

void Collector::add_standard_input() {
  bool is_empty = true;
  std::size_t skipped_lines = 0;
  LineReader lines(read_standard_input, std::numeric_limits<std::size_t>::max());
  while (const auto line = lines.next()) {
    is_empty = is_empty && line->text.find_first_not_of("[] ") == std::string_view::npos;
    skipped_lines += add_line(line->text) ? 0U : 1U;
  }
  if (is_empty) {
    warn("semver: the input is empty\n");
  }
  warn_of_skipped(skipped_lines, "line", "lines");
  warn_of_skipped(std::exchange(skipped_entries_, 0), "entry of a list", "entries of a list");
}

void Collector::warn_of_limits() const {
  for (const auto& [limit, skipped] : past_limits_) {
    warn("semver: " + limit + "; skipped " + skipped.first +
         (skipped.count > 1 ? " and " + std::to_string(skipped.count - 1) + " more\n" : "\n"));
  }
}

void Collector::for_each_sorted(const std::function<void(std::string_view)>& use) {
  kept_.for_each_sorted(arguments_.reverse, use);
  std::stable_sort(originals_.begin(), originals_.end(), [&](const auto& a, const auto& b) {
    return arguments_.reverse ? b.first < a.first : a.first < b.first;
  });
  for (const auto& [version, text] : originals_) {
    use(printable(text));
  }
}

}  // namespace semrange::tools
