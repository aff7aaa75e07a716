// What driver.cpp needs of an engine. Each of pcre2.hpp, re2.hpp and hyperscan.hpp defines:
//
//   Regex(pattern, Options)
//     int groupCount()
//     bool test(text)
//     void each(text, visit)        calls visit(groups) for each match, until that returns false. groups[0] is the
//                                   match, and a group that took no part has a null data().
//   RuleSet(rules, Options)
//     const std::vector<int>& candidates(text)    the rules that may match, ascending
//     static constexpr bool exact                 whether all of those do
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

using Text = std::string_view;

// How much of a match is wanted. Engines are faster when they are asked for less.
enum class Need { answer, bounds, groups };

struct Options {
  Need need;
  bool ignoreCase, multiline, unicodeClasses;
  // False if the pattern and the text are both ASCII.
  bool utf8;
};

// The engine cannot express the work.
struct Unsupported : std::runtime_error {
  using runtime_error::runtime_error;
};

inline bool isContinuationByte(char byte) { return (byte & 0xc0) == 0x80; }

// Where the search goes on after a match: at its end, or one character later if it was empty.
inline size_t resumeAfter(Text text, Text match) {
  size_t at = match.data() + match.size() - text.data();
  if (!match.empty()) return at;
  do at++;
  while (at < text.size() && isContinuationByte(text[at]));
  return at;
}
