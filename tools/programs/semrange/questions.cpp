#include "programs/semrange/subcommands.hpp"

namespace semrange::tools {

void declare_questions(Program& program, const std::vector<Question>& questions,
                       void (*add_flags)(CLI::App&, Options&)) {
  for (const Question& one : questions) {
    auto [command, operands] =
        program.add({one.name, one.summary, {one.example}, one.details, one.family}, one.answer);
    operands.texts.resize(one.operands.size());
    for (std::size_t i = 0; i < one.operands.size(); ++i) {
      add_operand(command, one.operands[i], operands.texts[i])->required();
    }
    if (one.operands.empty()) {
      add_operands(command, "RANGE", operands.list,
                   "A range, or - to read one from each input line")
          ->required();
    }
    add_flags(command, operands.options);
  }
}

}  // namespace semrange::tools
