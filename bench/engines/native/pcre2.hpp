// PCRE2 with its JIT, by the fast path that skips all checks. It has no set, so every rule is a candidate.
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <numeric>

#include "adapter.h"

class Regex {
 public:
  Regex(const std::string& pattern, Options options) {
    uint32_t flags = (options.ignoreCase ? PCRE2_CASELESS : 0) | (options.multiline ? PCRE2_MULTILINE : 0) |
                     (options.utf8 ? PCRE2_UTF : 0) | (options.unicodeClasses ? PCRE2_UCP : 0);
    // CR ends a line too, as in Java.
    std::string source = "(*ANYCRLF)" + pattern;
    int error;
    PCRE2_SIZE offset;
    code = pcre2_compile(PCRE2_SPTR(source.data()), source.size(), flags, &error, &offset, nullptr);
    if (!code || (error = pcre2_jit_compile(code, PCRE2_JIT_COMPLETE))) throw Unsupported(describe(error));
    data = pcre2_match_data_create_from_pattern(code, nullptr);
    groups.resize(options.need == Need::groups ? pcre2_get_ovector_count(data) : 1);
  }
  Regex(const Regex&) = delete;
  ~Regex() {
    pcre2_match_data_free(data);
    pcre2_code_free(code);
  }

  int groupCount() const { return groups.size() - 1; }

  bool test(Text text) { return search(text, 0) > 0; }

  template <class Visit>
  void each(Text text, Visit visit) {
    const PCRE2_SIZE* offsets = pcre2_get_ovector_pointer(data);
    for (size_t from = 0, set; from <= text.size() && (set = search(text, from)); from = resumeAfter(text, groups[0])) {
      for (size_t i = 0; i < groups.size(); i++) {
        size_t start = offsets[2 * i], end = offsets[2 * i + 1];
        groups[i] = i < set && start != PCRE2_UNSET ? Text(text.data() + start, end - start) : Text();
      }
      if (!visit(groups.data())) return;
    }
  }

 private:
  pcre2_code* code;
  pcre2_match_data* data;
  std::vector<Text> groups;

  // One more than the highest group that was set, or 0 for no match.
  size_t search(Text text, size_t from) {
    static pcre2_match_context* context = contextWithLargeStack();
    int result = pcre2_jit_match(code, PCRE2_SPTR(text.data()), text.size(), from, 0, data, context);
    if (result < PCRE2_ERROR_NOMATCH) throw std::runtime_error(describe(result));
    return result > 0 ? result : 0;
  }

  static pcre2_match_context* contextWithLargeStack() {
    pcre2_match_context* context = pcre2_match_context_create(nullptr);
    pcre2_jit_stack_assign(context, nullptr, pcre2_jit_stack_create(32 << 10, 64 << 20, nullptr));
    return context;
  }

  static std::string describe(int error) {
    PCRE2_UCHAR message[256];
    pcre2_get_error_message(error, message, sizeof message);
    return reinterpret_cast<char*>(message);
  }
};

class RuleSet {
 public:
  static constexpr bool exact = false;

  RuleSet(const std::vector<std::string>& rules, Options) : all(rules.size()) { std::iota(all.begin(), all.end(), 0); }

  const std::vector<int>& candidates(Text) { return all; }

 private:
  std::vector<int> all;
};
