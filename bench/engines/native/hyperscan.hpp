// Hyperscan. It has no groups and no priorities: it reports every place where a match ends.
#include <hs/hs.h>

#include <algorithm>

#include "adapter.h"

class Database {
 public:
  Database(const std::vector<std::string>& patterns, Options options) {
    if (options.need == Need::groups) throw Unsupported("Hyperscan has no groups");
    unsigned flag = (options.ignoreCase ? HS_FLAG_CASELESS : 0) | (options.multiline ? HS_FLAG_MULTILINE : 0) |
                    (options.utf8 ? HS_FLAG_UTF8 : 0) | (options.unicodeClasses ? HS_FLAG_UCP : 0) |
                    (options.need == Need::bounds ? HS_FLAG_SOM_LEFTMOST : HS_FLAG_SINGLEMATCH);
    std::vector<const char*> sources;
    std::vector<unsigned> flags(patterns.size(), flag), ids;
    for (const auto& pattern : patterns) {
      ids.push_back(sources.size());
      sources.push_back(pattern.c_str());
    }
    hs_compile_error_t* error;
    if (hs_compile_multi(sources.data(), flags.data(), ids.data(), ids.size(), HS_MODE_BLOCK, nullptr, &database, &error)) {
      Unsupported refusal(error->message);
      hs_free_compile_error(error);
      throw refusal;
    }
    if (hs_alloc_scratch(database, &scratch)) throw Unsupported("no scratch space");
  }
  Database(const Database&) = delete;
  ~Database() {
    hs_free_scratch(scratch);
    hs_free_database(database);
  }

  // Calls report(id, start, end) in the order of the ends, until that returns false. Says whether it did.
  template <class Report>
  bool scanUntil(Text text, Report report) {
    auto relay = [](unsigned id, unsigned long long start, unsigned long long end, unsigned, void* context) -> int {
      return !(*static_cast<Report*>(context))(id, start, end);
    };
    return hs_scan(database, text.data(), text.size(), 0, scratch, relay, &report) == HS_SCAN_TERMINATED;
  }

 private:
  hs_database_t* database = nullptr;
  hs_scratch_t* scratch = nullptr;
};

class Regex {
 public:
  Regex(const std::string& pattern, Options options) : database({pattern}, options) {}

  int groupCount() const { return 0; }

  bool test(Text text) {
    return database.scanUntil(text, [](unsigned, size_t, size_t) { return false; });
  }

  // Keeps the longest report for each start, and drops those that overlap it. For many patterns these are the matches
  // of a backtracker. For the others the answers differ, and Hyperscan is not timed.
  template <class Visit>
  void each(Text text, Visit visit) {
    Text held;
    size_t heldStart = 0, heldEnd = 0, visitedEnd = 0;
    bool stopped = database.scanUntil(text, [&](unsigned, size_t start, size_t end) {
      if (held.data() && start >= heldEnd) {
        if (!visit(&held)) return false;
        visitedEnd = heldEnd;
      } else if (start < visitedEnd || (held.data() && start > heldStart)) {
        return true;
      }
      heldStart = start, heldEnd = end, held = text.substr(start, end - start);
      return true;
    });
    if (!stopped && held.data()) visit(&held);
  }

 private:
  Database database;
};

class RuleSet {
 public:
  static constexpr bool exact = true;

  RuleSet(const std::vector<std::string>& rules, Options options) : database(rules, options) {}

  const std::vector<int>& candidates(Text text) {
    found.clear();
    database.scanUntil(text, [&](unsigned id, size_t, size_t) { return found.push_back(id), true; });
    std::sort(found.begin(), found.end());
    return found;
  }

 private:
  Database database;
  std::vector<int> found;
};
