// RE2, and RE2::Set for lists of rules.
#include <re2/re2.h>
#include <re2/set.h>

#include <algorithm>

#include "adapter.h"

inline RE2::Options settings() {
  RE2::Options result(RE2::Quiet);
  // The default of 8 MB is too little for the automaton of a long list.
  result.set_max_mem(256 << 20);
  return result;
}

// With its flags inline, and named groups as (?P<name>, which is all that RE2 took before 2023.
inline std::string translate(std::string pattern, Options options) {
  bool inClass = false;
  for (size_t at = 0; at < pattern.size(); at++) {
    auto sees = [&](const char* text) { return Text(pattern).substr(at, Text(text).size()) == text; };
    if (sees("\\Q")) at = std::min(pattern.find("\\E", at), pattern.size());
    if (at == pattern.size()) break;
    if (sees("\\")) at++;
    else if (sees("[") || sees("]")) inClass = sees("[");
    else if (!inClass && sees("(?<") && !sees("(?<=") && !sees("(?<!")) pattern.insert(at + 2, "P");
  }
  return std::string(options.ignoreCase ? "(?i)" : "") + (options.multiline ? "(?m)" : "") + pattern;
}

inline re2::StringPiece pieceOf(Text text) { return {text.data(), text.size()}; }

class Regex {
 public:
  Regex(const std::string& pattern, Options options) : re(translate(pattern, options), settings()) {
    if (!re.ok()) throw Unsupported(re.error());
    pieces.resize(1 + (options.need == Need::groups ? re.NumberOfCapturingGroups() : 0));
    groups.resize(pieces.size());
  }

  int groupCount() const { return groups.size() - 1; }

  bool test(Text text) { return re.Match(pieceOf(text), 0, text.size(), RE2::UNANCHORED, nullptr, 0); }

  template <class Visit>
  void each(Text text, Visit visit) {
    for (size_t from = 0; from <= text.size(); from = resumeAfter(text, groups[0])) {
      if (!re.Match(pieceOf(text), from, text.size(), RE2::UNANCHORED, pieces.data(), pieces.size())) return;
      for (size_t i = 0; i < groups.size(); i++) groups[i] = Text(pieces[i].data(), pieces[i].size());
      if (!visit(groups.data())) return;
    }
  }

 private:
  RE2 re;
  std::vector<re2::StringPiece> pieces;
  std::vector<Text> groups;
};

class RuleSet {
 public:
  static constexpr bool exact = true;

  RuleSet(const std::vector<std::string>& rules, Options options) : set(settings(), RE2::UNANCHORED) {
    std::string error;
    for (const auto& rule : rules) {
      if (set.Add(translate(rule, options), &error) < 0) throw Unsupported(error);
    }
    if (!set.Compile()) throw Unsupported("the set is too large");
  }

  const std::vector<int>& candidates(Text text) {
    RE2::Set::ErrorInfo error{RE2::Set::kNoError};
    if (!set.Match(pieceOf(text), &found, &error) && error.kind != RE2::Set::kNoError) {
      throw std::runtime_error("the set ran out of memory");
    }
    std::sort(found.begin(), found.end());
    return found;
  }

 private:
  RE2::Set set;
  std::vector<int> found;
};
