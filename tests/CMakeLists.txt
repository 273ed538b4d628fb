add_library(btfig_fuzz_targets STATIC fuzz/targets.c)
target_link_libraries(btfig_fuzz_targets PUBLIC btfig_cli)

if(BTFIG_FUZZ)
    add_executable(fuzzer fuzz/fuzzer.c)
    target_link_libraries(fuzzer PRIVATE btfig_fuzz_targets)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
    return()
endif()

pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(btfig_test_support STATIC ${support})
target_link_libraries(btfig_test_support PUBLIC btfig_fuzz_targets PkgConfig::CMOCKA PkgConfig::DRAWING)
target_compile_definitions(btfig_test_support PUBLIC TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")

function(btfig_test name)
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT
        "BTFIG=$<TARGET_FILE:btfig>;LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.txt:print_suppressions=0:fast_unwind_on_malloc=1;G_SLICE=always-malloc;G_DEBUG=fatal-criticals;BTFIG_SANITIZE=${BTFIG_SANITIZE}")
endfunction()

file(GLOB units CONFIGURE_DEPENDS unit/*.c)
foreach(source IN LISTS units)
    cmake_path(GET source STEM name)
    add_executable(test_${name} ${source})
    target_link_libraries(test_${name} PRIVATE btfig_test_support $<$<STREQUAL:${name},api>:btfig_shared>)
    btfig_test(${name} test_${name})
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS cli/*.sh)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    btfig_test(cli_${name} bash ${script})
endforeach()

file(GLOB pages CONFIGURE_DEPENDS browser/*.test.js)
foreach(page IN LISTS pages)
    cmake_path(GET page STEM name)
    btfig_test(browser_${name} node --test ${page})
endforeach()

# scripts/test leaves these out unless it is given --all.
get_property(heavy DIRECTORY PROPERTY TESTS)
list(FILTER heavy INCLUDE REGEX "^cli_latex|^browser")
set_tests_properties(${heavy} PROPERTIES LABELS heavy)
set_tests_properties(cli_install PROPERTIES LABELS rebuilds)
