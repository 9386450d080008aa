# Builds the same addon as binding.gyp, and adds what gyp does badly. Run it through cmake-js.
cmake_minimum_required(VERSION 3.18)
project(icu_strings LANGUAGES CXX)

option(ICU_STRINGS_LINK_ICU "Link the ICU that find_package finds; ICU_ROOT chooses it" OFF)
option(ICU_STRINGS_SANITIZE "Build with ASan and UBSan" OFF)
option(ICU_STRINGS_FUZZ "Build test/fuzz in place of the addon; needs Clang and both of the above" OFF)
option(ICU_STRINGS_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(MSVC)
  add_compile_options(/W3 /utf-8)
else()
  add_compile_options(-Wall -Wextra -Wshadow $<$<BOOL:${ICU_STRINGS_WERROR}>:-Werror>)
endif()
if(WIN32)
  add_compile_definitions(NOMINMAX)
endif()
if(ICU_STRINGS_SANITIZE)
  add_compile_options(-g -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# Everything that knows nothing of Node-API.
file(GLOB core_sources CONFIGURE_DEPENDS native/caseless/*.cc native/kernels/*.cc native/keys/*.cc
                                         native/redact/*.cc)
add_library(core OBJECT ${core_sources} native/icu/collator.cc native/icu/icu.cc
                        native/icu/shared_library.cc native/properties.cc)
target_include_directories(core PUBLIC native)
target_link_libraries(core PUBLIC ${CMAKE_DL_LIBS})
if(ICU_STRINGS_LINK_ICU)
  find_package(ICU REQUIRED COMPONENTS uc data)
  target_sources(core PRIVATE native/icu/declarations.cc)
  target_compile_definitions(core PUBLIC ICU_STRINGS_LINK_ICU)
  target_link_libraries(core PUBLIC ICU::uc ICU::data)
endif()

if(ICU_STRINGS_FUZZ)
  target_compile_options(core PUBLIC -fsanitize=fuzzer-no-link)
  add_library(fuzz_support OBJECT test/fuzz/input.cc test/fuzz/plain_icu.cc test/fuzz/subjects.cc)
  target_link_libraries(fuzz_support PUBLIC core)
  foreach(target IN ITEMS fold compare search bytes stops)
    add_executable(fuzz_${target} test/fuzz/${target}.cc)
    target_link_libraries(fuzz_${target} PRIVATE core fuzz_support -fsanitize=fuzzer)
  endforeach()
  return()
endif()

execute_process(
  COMMAND node -p "require('path').dirname(require.resolve('node-addon-api'))"
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  OUTPUT_VARIABLE node_addon_api OUTPUT_STRIP_TRAILING_WHITESPACE)

file(GLOB binding_sources CONFIGURE_DEPENDS native/binding/*.cc)
add_library(icu_strings SHARED ${binding_sources} ${CMAKE_JS_SRC})
set_target_properties(icu_strings PROPERTIES PREFIX "" SUFFIX ".node")
target_include_directories(icu_strings SYSTEM PRIVATE ${CMAKE_JS_INC} ${node_addon_api})
target_compile_definitions(icu_strings PRIVATE
  NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
target_link_libraries(icu_strings PRIVATE core ${CMAKE_JS_LIB})

if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT ICU_STRINGS_SANITIZE)
  target_link_options(icu_strings PRIVATE
    -static-libstdc++ -static-libgcc LINKER:--gc-sections
    LINKER:--version-script,${PROJECT_SOURCE_DIR}/native/exports.map
    # Each load would leak the C++ runtime's emergency pool, so the addon stays when a worker ends.
    LINKER:-z,nodelete)
endif()
if(MSVC AND CMAKE_JS_NODELIB_DEF AND CMAKE_JS_NODELIB_TARGET)
  execute_process(COMMAND ${CMAKE_AR} /def:${CMAKE_JS_NODELIB_DEF} /out:${CMAKE_JS_NODELIB_TARGET}
                          ${CMAKE_STATIC_LINKER_FLAGS})
endif()
