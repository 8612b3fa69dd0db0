# Runs GENERATOR on the grammars, and leaves the C++ in OUTPUT. Include it, or run it with cmake -P.

# A generated class keeps its tables in static objects, but a user's own static objects may parse
# before those are built and after they are destroyed. The functions here rewrite the variables
# `header` and `code`, so that `initialize()` builds the tables and nothing destroys them. They
# leave no static local with a guard, which a `fork` could leave taken: ANTLR runs under our lock.

# Replaces a regular expression in the variable `text`. Another release of the generator may write
# something else, and a patch that silently did nothing would show only as a crash before main.
function(semrange_patch text pattern replacement)
  if(NOT "${${text}}" MATCHES "${pattern}")
    message(FATAL_ERROR "Cannot adapt the ${text} of ${name}: it has no match for '${pattern}'. "
      "Teach ${CMAKE_CURRENT_FUNCTION_LIST_FILE} the output of ${GENERATOR}.")
  endif()
  string(REGEX REPLACE "${pattern}" "${replacement}" patched "${${text}}")
  set(${text} "${patched}" PARENT_SCOPE)
endfunction()

function(semrange_adapt_for_4_9 name)
  set(tables decisionToDFA sharedContextCache ruleNames tokenNames channelNames modeNames
    literalNames symbolicNames vocabulary atn serializedATN)
  list(JOIN tables | table)
  foreach(text header code)
    semrange_patch(${text} "([ \t(:])_(${table})" "\\1_\\2()")
  endforeach()
  semrange_patch(header "static ([^ \n]+) (_[A-Za-z]+\\(\\));" "static \\1& \\2;")
  semrange_patch(header "  static Initializer _init;" "\npublic:\n  static void initialize();")
  semrange_patch(code "\n([A-Za-z][^ \n]*) (${name}::_[A-Za-z]+\\(\\))( = )?([^;]*);"
    "\n\\1& \\2 {\n  static \\1* table = nullptr;\n  return *(table ? table : table = new \\1\\4);\n}")
  semrange_patch(code "${name}::Initializer ${name}::_init;"
    "void ${name}::initialize() {\n  static Initializer* once = nullptr;\n  once = once ? once : new Initializer;\n}")
  semrange_patch(code "  _interpreter = new" "  initialize();\n  _interpreter = new")
  # In C++20 these no longer make a std::string. Only some generators write them, and the compiler
  # would refuse any that were left.
  string(REPLACE "u8\"" "\"" code "${code}")
  set(header "${header}" PARENT_SCOPE)
  set(code "${code}" PARENT_SCOPE)
endfunction()

function(semrange_adapt_for_4_10 name)
  # Runtime 4.10 lacks these two, and a plain flag is enough.
  semrange_patch(code "(::antlr4::internal::OnceFlag|std::once_flag) ([A-Za-z]+);"
    "bool \\2 = false;")
  semrange_patch(code "(::antlr4::internal|std)::call_once\\(([A-Za-z]+), ([A-Za-z]+)\\);"
    "if (!\\2) {\n    \\3();\n    \\2 = true;\n  }")
  # Some generators already keep the tables behind a plain pointer.
  if(NOT code MATCHES "= staticData\\.release\\(\\);")
    semrange_patch(code "\nstd::unique_ptr<${name}StaticData> " "\n${name}StaticData* ")
    semrange_patch(code "= std::move\\(staticData\\);" "= staticData.release();")
  endif()
  set(code "${code}" PARENT_SCOPE)
endfunction()

function(semrange_generate_parser)
  set(scratch "${OUTPUT}.scratch")
  set(flags -Dlanguage=Cpp -package semrange::generated -no-listener)
  set(Npm_flags -visitor)
  if(GENERATOR MATCHES "antlr-ng")
    set(flags -D language=Cpp --package semrange::generated --generate-listener false)
    set(Npm_flags --generate-visitor true)
  endif()
  foreach(grammar Bnf Npm)
    execute_process(COMMAND ${GENERATOR} ${flags} ${${grammar}_flags} -o "${scratch}" ${grammar}.g4
      WORKING_DIRECTORY "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../../grammar"
      RESULT_VARIABLE status OUTPUT_VARIABLE report ERROR_VARIABLE report)
    # The BNF's own `qualifier ?` makes optional a rule that can be empty.
    string(REGEX REPLACE "[^\n]*rule partial contains an optional block[^\n]*" "" report "${report}")
    if(NOT status EQUAL 0 OR report MATCHES "(warning|error)\\(")
      message(FATAL_ERROR "${GENERATOR} failed on ${grammar}.g4 (${status}):\n${report}")
    endif()
  endforeach()

  foreach(name BnfLexer BnfParser NpmLexer NpmParser NpmVisitor NpmBaseVisitor)
    file(READ "${scratch}/${name}.h" header)
    file(READ "${scratch}/${name}.cpp" code)
    if(header MATCHES "static Initializer _init")
      semrange_adapt_for_4_9(${name})
    elseif(NOT name MATCHES Visitor) # A visitor has no tables.
      semrange_adapt_for_4_10(${name})
    endif()
    file(WRITE "${scratch}/${name}.h" "${header}")
    file(WRITE "${scratch}/${name}.cpp" "${code}")
    foreach(file ${name}.h ${name}.cpp)
      configure_file("${scratch}/${file}" "${OUTPUT}/${file}" COPYONLY)
    endforeach()
  endforeach()
  file(REMOVE_RECURSE "${scratch}")
endfunction()

semrange_generate_parser()
