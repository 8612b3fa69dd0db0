#pragma once

// Each of these declares one subcommand, or a family of them, in a file of its own.

#include "programs/semrange/program.hpp"
#include "programs/semrange/questions.hpp"

namespace semrange::tools {

/// What a question's operands are, unless one is named VERSION or SIDE.
enum class OperandKind : std::uint8_t { range, version };

void declare_explain(Program& program);
void declare_questions(Program& program, const std::vector<Question>& questions, OperandKind usual);
void declare_update(Program& program);
void declare_advisories(Program& program);
void declare_batch(Program& program);
void declare_conform(Program& program);
void declare_tree(Program& program);
void declare_railroad(Program& program);

}  // namespace semrange::tools
