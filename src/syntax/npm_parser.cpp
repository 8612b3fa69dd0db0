// ANTLR's output for Npm.g4. As system headers, these are spared the project's warnings.

// NOLINTBEGIN(bugprone-suspicious-include)
#include <NpmBaseVisitor.cpp>
#include <NpmLexer.cpp>
#include <NpmParser.cpp>
#include <NpmVisitor.cpp>
// NOLINTEND(bugprone-suspicious-include)
