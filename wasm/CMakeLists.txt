# Two modules with one JSON API. The study's operations are in the second, so the first diagram loads less.
# LINSETS_QUICK_LINK=1 in the environment skips Binaryen: a larger module, linked in a fraction of the time.
option(LINSETS_QUICK_LINK "Link without Binaryen's optimiser" OFF)

function(linsets_module name operations library)
  add_executable(${name} exports.cpp unused_glpk.cpp)
  target_compile_definitions(${name} PRIVATE LINSETS_OPERATIONS=${operations})
  target_link_libraries(${name} PRIVATE ${library})
  target_link_options(${name} PRIVATE
    $<IF:$<BOOL:${LINSETS_QUICK_LINK}>,-O1,-Os> -msimd128 -fwasm-exceptions --no-entry
    -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker -sFILESYSTEM=0
    -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sABORTING_MALLOC=0 -sTOTAL_STACK=4MB
    -sEXPORTED_FUNCTIONS=_malloc,_free)
  set_target_properties(${name} PROPERTIES SUFFIX .mjs RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

linsets_module(linsets-core diagramOperations linsets)
linsets_module(linsets-study allOperations linsets_study)
