#include "io/output.hpp"
#include "programs/semrange/subcommands.hpp"

int main(int argc, char** argv) {
  using namespace semrange::tools;
  return run_program("semrange", trouble, [&] {
    Program program;
    declare_explain(program.under("Understand a range"));
    declare_questions(program.under("Yes or no"), range_questions(), OperandKind::range);
    declare_questions(program.under("Compute with ranges"), range_computations(),
                      OperandKind::range);
    declare_questions(program.under("Single versions"), version_questions(), OperandKind::version);
    declare_update(program.under("Updates and advisories"));
    declare_advisories(program);
    declare_batch(program.under("Other languages and implementations"));
    declare_conform(program);
    declare_tree(program.under("The grammar"));
    declare_railroad(program);
    return program.run(start_program(argc, argv));
  });
}
