#include "semrange/functions.hpp"

#include <utility>

#include "support/messages.hpp"
#include "support/results.hpp"
#include "support/text.hpp"
#include "version/order.hpp"
#include "version/parts.hpp"

namespace semrange {
namespace {

using detail::when_valid;
using Texts = std::vector<std::string>;

int sign(std::weak_ordering order) { return std::is_lt(order) ? -1 : std::is_gt(order) ? 1 : 0; }

Result<std::uint64_t> number_at(std::size_t place, std::string_view text, Options options) {
  return when_valid([&](const Version& version) { return detail::numbers_of(version)[place]; },
                    parse(text, options));
}

template <class Use>
auto on_both(std::string_view a, std::string_view b, Options options, Use use) {
  return when_valid(use, parse(a, options), parse(b, options));
}

Result<Texts> sorted(Texts texts, Options options, detail::Direction direction) {
  return when_valid(
      [&](const std::vector<Version>& versions) {
        return detail::rearranged(std::move(texts), sorted_positions(versions, direction));
      },
      parse_all(texts, options));
}

}  // namespace

Result<std::vector<Version>> parse_all(const Texts& versions, Options options) {
  std::vector<Version> parsed;
  parsed.reserve(versions.size());
  for (const std::string& text : versions) {
    Result<Version> version = parse(text, options);
    if (!version) {
      Error error = version.error();
      error.message = "in " + quote(text) + ": " + error.message;
      return error;
    }
    parsed.push_back(std::move(version).value());
  }
  return parsed;
}

Result<Version> parse(std::string_view version, Options options) {
  return Version::parse(version, options);
}

Result<std::string> valid(std::string_view version, Options options) {
  return when_valid(detail::without_build, parse(version, options));
}

Result<std::string> clean(std::string_view version, Options options) {
  const std::size_t start = detail::skip_while(version, detail::skip_space(version, 0),
                                               [](char c) { return c == '=' || c == 'v'; });
  const std::string_view rest = trim(version.substr(start));
  const std::size_t offset = detail::offset_in(version, rest);
  // The parser would take one more `=` here, which npm does not.
  if (rest.starts_with('=') && !options.loose) {
    return detail::expected("a number", version, offset);
  }
  Result<std::string> cleaned = valid(rest, options);
  if (!cleaned) {
    const Error& error = cleaned.error();
    return detail::make_error(error.kind, offset + error.offset, error.message);
  }
  return cleaned;
}

Result<std::uint64_t>(major)(std::string_view version, Options options) {
  return number_at(0, version, options);
}

Result<std::uint64_t>(minor)(std::string_view version, Options options) {
  return number_at(1, version, options);
}

Result<std::uint64_t> patch(std::string_view version, Options options) {
  return number_at(2, version, options);
}

Result<Texts> prerelease(std::string_view version, Options options) {
  return when_valid([](const Version& one) { return detail::split_identifiers(one.prerelease()); },
                    parse(version, options));
}

Result<Version> inc(std::string_view version, Level level, const PrereleaseName& name,
                    Options options) {
  return when_valid([&](const Version& one) { return inc(one, level, name); },
                    parse(version, options));
}

Result<Version> truncate(std::string_view version, Level level, Options options) {
  return when_valid([&](const Version& one) { return truncate(one, level); },
                    parse(version, options));
}

Result<std::optional<Level>> diff(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, [](const Version& x, const Version& y) { return diff(x, y); });
}

Result<int> compare(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, [](const Version& x, const Version& y) { return sign(x <=> y); });
}

Result<int> rcompare(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, [](const Version& x, const Version& y) { return sign(y <=> x); });
}

Result<int> compare_build(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options,
                 [](const Version& x, const Version& y) { return sign(compare_build(x, y)); });
}

int compare_identifiers(std::string_view a, std::string_view b) {
  return sign(detail::compare_identifier(a, b));
}

Result<bool> gt(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, std::greater<>());
}

Result<bool> gte(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, std::greater_equal<>());
}

Result<bool> lt(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, std::less<>());
}

Result<bool> lte(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, std::less_equal<>());
}

Result<bool> eq(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, std::equal_to<>());
}

Result<bool> neq(std::string_view a, std::string_view b, Options options) {
  return on_both(a, b, options, std::not_equal_to<>());
}

Result<bool> cmp(std::string_view a, std::string_view op, std::string_view b, Options options) {
  if (op == "===" || op == "!==") {
    return (a == b) == (op == "===");
  }
  for (const auto& [symbol, test] : {std::pair{"", &eq},
                                     {"=", &eq},
                                     {"==", &eq},
                                     {"!=", &neq},
                                     {"<", &lt},
                                     {"<=", &lte},
                                     {">", &gt},
                                     {">=", &gte}}) {
    if (op == symbol) {
      return test(a, b, options);
    }
  }
  return detail::make_error(ErrorKind::invalid_argument, 0,
                            quote(op) + " is not a comparison operator");
}

Result<Texts> sort(Texts versions, Options options) {
  return sorted(std::move(versions), options, detail::Direction::ascending);
}

Result<Texts> rsort(Texts versions, Options options) {
  return sorted(std::move(versions), options, detail::Direction::descending);
}

}  // namespace semrange
