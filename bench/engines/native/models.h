// The models of workload.ts, on whichever Regex and RuleSet were included before this. Those whose work is the making
// of strings, such as replace and split, are left out.
#pragma once

#include <algorithm>
#include <deque>
#include <functional>
#include <memory>

#include "sink.h"

using Run = std::function<long()>;

struct Job {
  std::string model, pattern, text;
  Options options;
};

inline std::vector<Text> linesOf(Text text) {
  std::vector<Text> lines;
  for (size_t start = 0, end; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    lines.push_back(text.substr(start, end - start - (end > start && text[end - 1] == '\r')));
  }
  return lines;
}

template <class Count>
Run sumOver(std::vector<Text> texts, Count count) {
  return [=] {
    long sum = 0;
    for (Text text : texts) sum += count(text);
    return sum;
  };
}

inline std::shared_ptr<Regex> compile(const Job& job, Need need, bool whole = false) {
  Options options = job.options;
  options.need = need;
  return std::make_shared<Regex>(whole ? "\\A(?:" + job.pattern + ")\\z" : job.pattern, options);
}

// Adds up score(groups, groupCount) over the matches in each text, or over the first in each.
template <class Score>
Run sumOverMatches(std::shared_ptr<Regex> regex, std::vector<Text> texts, Score score, bool firstOnly = false) {
  return sumOver(texts, [=](Text text) {
    long sum = 0;
    regex->each(text, [&](const Text* groups) { return sum += score(groups, regex->groupCount()), !firstOnly; });
    return sum;
  });
}

inline Run prepareRules(const Job& job) {
  std::vector<std::string> sources;
  for (Text rule : linesOf(job.pattern)) sources.emplace_back(rule);
  bool indicesOnly = job.model == "rules-matching", firstOnly = job.model == "rules-first";
  Options options = job.options;
  options.need = Need::answer;
  auto set = std::make_shared<RuleSet>(sources, options);
  auto rules = std::make_shared<std::deque<Regex>>();
  options.need = Need::bounds;
  if (!indicesOnly || !RuleSet::exact) {
    for (const auto& source : sources) rules->emplace_back(source, options);
  }
  return sumOver(job.model == "rules-scan" ? std::vector<Text>{job.text} : linesOf(job.text), [=](Text text) {
    long count = 0;
    for (int index : set->candidates(text)) {
      auto take = [&](const Text* match) { return sink.hit(index, *match), count++, !firstOnly; };
      Text none;
      if (!indicesOnly) (*rules)[index].each(text, take);
      else if (RuleSet::exact || (*rules)[index].test(text)) take(&none);
      if (firstOnly && count) break;
    }
    return count;
  });
}

// The result points into the job, which has to outlive it.
inline Run prepare(const Job& job) {
  const std::string& model = job.model;
  auto isKindOf = [&](const char* prefix) { return model.rfind(prefix, 0) == 0; };
  const std::vector<Text> whole{job.text}, lines = linesOf(job.text);

  auto one = [](const Text*, int) { return 1; };
  auto span = [utf8 = job.options.utf8](const Text* match, int) { return utf8 ? utf16Length(*match) : match->size(); };
  auto string = [](const Text* match, int) { return sink.take(*match), 1; };
  auto captures = [](const Text* groups, int last) {
    return std::count_if(groups, groups + last + 1, [](Text group) { return group.data(); });
  };
  auto fields = [](const Text* groups, int last) {
    for (int group = 1; group <= last; group++) sink.take(groups[group]);
    return 1;
  };

  if (isKindOf("rules-")) return prepareRules(job);
  if (model == "exists" || isKindOf("validate") || isKindOf("contains")) {
    auto regex = compile(job, Need::answer, isKindOf("validate"));
    return sumOver(model == "exists" ? whole : lines, [=](Text text) { return regex->test(text); });
  }
  if (model == "count") return sumOverMatches(compile(job, Need::bounds), whole, one);
  if (model == "count-spans") return sumOverMatches(compile(job, Need::bounds), whole, span);
  if (model == "strings") return sumOverMatches(compile(job, Need::bounds), whole, string);
  if (model == "count-captures") return sumOverMatches(compile(job, Need::groups), whole, captures);
  if (model == "grep-captures") return sumOverMatches(compile(job, Need::groups), lines, captures);
  if (model == "fields") return sumOverMatches(compile(job, Need::groups), whole, fields);
  if (model == "fields-by-line") return sumOverMatches(compile(job, Need::groups), lines, fields, true);
  if (model == "parse") return sumOverMatches(compile(job, Need::groups, true), lines, fields, true);
  throw Unsupported(model);
}
