# Runs GENERATOR on the grammars, and leaves the C++ in OUTPUT. Include it, or run it with cmake -P.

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
    configure_file("${scratch}/${name}.h" "${OUTPUT}/${name}.h" COPYONLY)
    # The tables are static objects. They must be built before a user's own, and outlive them.
    file(READ "${scratch}/${name}.cpp" code)
    string(REGEX REPLACE "\n([A-Za-z][^ \n]* ${name}::_[A-Za-z]+[ ;(])"
      "\n__attribute__((init_priority(101))) \\1" code "${code}")
    string(REGEX REPLACE "\n(std::unique_ptr<${name}StaticData> )"
      "\n__attribute__((init_priority(101))) \\1" code "${code}")
    file(WRITE "${scratch}/${name}.cpp" "${code}")
    configure_file("${scratch}/${name}.cpp" "${OUTPUT}/${name}.cpp" COPYONLY)
  endforeach()
  file(REMOVE_RECURSE "${scratch}")
endfunction()

semrange_generate_parser()
