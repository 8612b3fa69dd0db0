#include "programs/semrange/batch.hpp"
#include "fuzz.hpp"
#include "io/line_reader.hpp"
#include "io/output.hpp"
#include "programs/semrange/values_as_json.hpp"

namespace semrange::fuzz {

void check(std::string_view text, Options options) {
  const auto source = [&] {
    std::string bytes(text.substr(0, options.rtl ? 3 : text.size()));
    text.remove_prefix(bytes.size());
    return bytes;
  };
  tools::LineReader lines(source, tools::max_request_length);
  try {
    while (const auto line = lines.next()) {
      const std::string reply = tools::reply_to(line->text);
      const tools::Json json = tools::Json::parse(reply);
      require(json.contains("result") != json.contains("error"), "a reply is a result or an error");
      require(reply.find('\n') == std::string::npos, "a reply is one line");
      require(tools::reply_to(line->text) == reply, "the reply from the cache is the same");
    }
  } catch (const tools::Failure& failure) {
    require(std::string_view(failure.what()).starts_with("the input is UTF-32"), "batch goes on");
  }
}

}  // namespace semrange::fuzz
