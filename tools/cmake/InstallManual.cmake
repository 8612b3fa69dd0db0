# Runs last when installing. It copies the manual and its pictures from `source_dir` to `doc_dir`.
# A link to a file that was installed in `data_dir` is pointed there. Any other link that leaves
# the manual becomes the path in words, so that none is dead.

cmake_policy(VERSION 3.21)
foreach(folder doc_dir data_dir)
  cmake_path(ABSOLUTE_PATH ${folder} BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
endforeach()

# Installs `file` at the place that `path` has in the source.
macro(install_as file path)
  cmake_path(SET destination NORMALIZE "${doc_dir}/${path}")
  cmake_path(GET destination PARENT_PATH destination)
  file(INSTALL "${file}" DESTINATION "${destination}" MESSAGE_NEVER)
endmacro()

file(GLOB pages RELATIVE "${source_dir}" "${source_dir}/README.md" "${source_dir}/docs/*.md")
install_as("${source_dir}/LICENSE" LICENSE)
string(RANDOM scratch) # Several installations may run at once.
set(scratch "${binary_dir}/manual-${scratch}")
foreach(page IN LISTS pages)
  cmake_path(GET page PARENT_PATH folder)
  file(READ "${source_dir}/${page}" rest)
  set(text "")
  # From the end backwards, since CMake's expressions are greedy.
  while(rest MATCHES "^(.*)\\[([^][]+)\\]\\(([-A-Za-z0-9_./]+)(#[^)]*)?\\)(.*)$")
    set(rest "${CMAKE_MATCH_1}")
    set(words "${CMAKE_MATCH_2}")
    set(target "${CMAKE_MATCH_3}")
    set(anchor "${CMAKE_MATCH_4}")
    string(PREPEND text "${CMAKE_MATCH_5}")
    cmake_path(APPEND folder "${target}" OUTPUT_VARIABLE path)
    cmake_path(NORMAL_PATH path)
    string(REGEX MATCH "^(grammar|generated|tools/adapters)(/.+)?$" is_data "${path}")
    set(as_data "${data_dir}${CMAKE_MATCH_2}")

    set(link "[${words}](${target}${anchor})")
    if(path IN_LIST pages OR path STREQUAL LICENSE OR NOT EXISTS "${source_dir}/${path}")
      # A link within the manual, or code that only looks like a link.
    elseif(path MATCHES "\\.(png|svg)$")
      install_as("${source_dir}/${path}" "${path}")
    elseif(is_data AND EXISTS "$ENV{DESTDIR}${as_data}")
      file(RELATIVE_PATH target "${doc_dir}/${folder}" "${as_data}")
      set(link "[${words}](${target}${anchor})")
    elseif(words MATCHES "^`${path}/?`$")
      set(link "${words}")
    else()
      set(link "${words} (`${path}` in the source)")
    endif()
    string(PREPEND text "${link}")
  endwhile()
  file(WRITE "${scratch}/${page}" "${rest}${text}")
  install_as("${scratch}/${page}" "${page}")
endforeach()
file(REMOVE_RECURSE "${scratch}")
