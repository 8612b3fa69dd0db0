#include "io/line_reader.hpp"
#include "io/output.hpp"
#include "io/ranges.hpp"
#include "programs/semrange/subcommands.hpp"

namespace semrange::tools {
namespace {

struct QuestionRequest {
  std::vector<std::string> texts;
  Options options;
};

/// The operands, with the lines of standard input in place of a `-`.
std::vector<std::string> listed_texts(const std::vector<std::string>& operands) {
  std::vector<std::string> texts;
  for (const std::string& operand : operands) {
    if (operand != "-") {
      texts.push_back(operand);
      continue;
    }
    LineReader lines(read_standard_input, max_text_length);
    while (const auto line = lines.next()) {
      if (line->too_long) {
        throw Failure("range " + std::to_string(texts.size() + 1) + " is longer than " +
                      std::to_string(max_text_length) + " bytes (64 KiB)");
      }
      texts.emplace_back(line->text);
    }
  }
  return texts.empty() ? throw Failure("the input is empty") : texts;
}

Operands read_operands(const std::vector<std::string>& names, OperandKind usual,
                       const QuestionRequest& request) {
  const auto& [texts, options] = request;
  Operands in{.range_texts = names.empty() ? listed_texts(texts) : std::vector<std::string>()};
  if (!names.empty() && names.back() == "SIDE") {
    in.side = texts.back() == "<"   ? Side::below
              : texts.back() == ">" ? Side::above
                                    : throw Failure("the side must be '<' or '>'");
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (usual == OperandKind::version || names[i] == "VERSION") {
      const std::string range = usual == OperandKind::range ? texts[i + 1] : "";
      in.versions.push_back(version_beside(range, texts[i], options));
    } else if (names[i] != "SIDE") {
      in.range_texts.push_back(texts[i]);
    }
  }
  for (const std::string& text : in.range_texts) {
    const std::string numbered = "range " + std::to_string(in.ranges.size() + 1);
    in.ranges.push_back(
        range_or_fail("semrange", text, options, in.range_texts.size() <= 2 ? "range" : numbered));
  }
  return in;
}

}  // namespace

void declare_questions(Program& program, const std::vector<Question>& questions,
                       OperandKind usual) {
  for (const Question& one : questions) {
    const auto request = std::make_shared<QuestionRequest>();
    CLI::App& command =
        program.add({one.name, one.summary, {one.example}, one.details, one.family}, [=] {
          const Answer answer = one.answer(read_operands(one.operands, usual, *request));
          print(answer.line.empty() ? "" : answer.line + '\n');
          return answer.is_yes ? yes : no;
        });
    request->texts.resize(one.operands.size());
    for (std::size_t i = 0; i < one.operands.size(); ++i) {
      add_operand(command, one.operands[i], request->texts[i])->required();
    }
    if (one.operands.empty()) {
      add_operands(command, "RANGE", request->texts,
                   "A range, or - to read one from each input line")
          ->required();
    }
    (usual == OperandKind::range ? add_range_flags : add_loose_flag)(command, request->options);
  }
}

}  // namespace semrange::tools
