// A native engine's side of the benchmark. It answers the requests that requests.ts describes. build.ts compiles it
// once for each engine, with ENGINE as the name of that engine's header.
#include ENGINE

#include <chrono>
#include <cmath>
#include <fstream>
#include <iostream>
#include <sstream>

#include "models.h"

// A sample lasts at least this long, so that reading the clock is lost in it.
constexpr double LEAST_SAMPLE_NS = 200'000;

Job job;
Run run;
long expectedCount, runsPerSample;

std::string decodeBase64(Text field) {
  constexpr Text DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  uint32_t bits = 0, held = 0;
  for (char digit : field.substr(0, field.find('='))) {
    bits = bits << 6 | DIGITS.find(digit);
    if ((held += 6) >= 8) bytes += char(bits >> (held -= 8));
  }
  return bytes;
}

bool isAscii(Text text) {
  return std::none_of(text.begin(), text.end(), [](char byte) { return byte & 0x80; });
}

std::string check(const std::string& model, Text flags, Text pattern, const std::string& file) {
  std::ostringstream content;
  content << std::ifstream(file, std::ios::binary).rdbuf();
  auto has = [&](char flag) { return flags.find(flag) != Text::npos; };
  job = {model, decodeBase64(pattern), content.str(), {Need::answer, has('i'), has('m'), has('u'), false}};
  job.options.utf8 = !isAscii(job.pattern) || !isAscii(job.text);
  run = prepare(job);
  runsPerSample = 1;
  sink.hash = 0;
  sink.hashing = true;
  expectedCount = run();
  sink.hashing = false;
  return "answer\t" + std::to_string(expectedCount) + "\t" + std::to_string(int32_t(sink.hash));
}

double nowNs() {
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

std::string measure(double ns) {
  std::vector<double> samples;
  double first = nowNs();
  do {
    double start = nowNs();
    for (long i = 0; i < runsPerSample; i++) {
      if (run() != expectedCount) throw std::runtime_error("The answer changed from one run to another");
    }
    samples.push_back((nowNs() - start) / runsPerSample);
  } while (nowNs() - first < ns);
  std::sort(samples.begin(), samples.end());
  double median = (samples[(samples.size() - 1) / 2] + samples[samples.size() / 2]) / 2;
  runsPerSample = std::ceil(LEAST_SAMPLE_NS / std::max(median, 1.0));
  return "timed\t" + std::to_string(median) + "\t" + std::to_string(samples.size());
}

// An engine's message may quote the pattern, line ends and all, and a reply is one line.
std::string reasonOf(const std::exception& error) {
  Text reason = error.what();
  return std::string(reason.substr(0, reason.find_first_of("\t\r\n")));
}

std::string answer(const std::string& request) {
  std::vector<std::string> fields;
  std::istringstream stream(request);
  for (std::string field; std::getline(stream, field, '\t');) fields.push_back(field);
  try {
    if (fields.at(0) == "check") return check(fields.at(1), fields.at(2), fields.at(3), fields.at(4));
    return fields[0] == "time" ? measure(std::stod(fields.at(1)) * 1e6) : request;
  } catch (const Unsupported& error) {
    return "unsupported\t" + reasonOf(error);
  } catch (const std::exception& error) {
    return "failed\t" + reasonOf(error);
  }
}

int main() {
  for (std::string request; std::getline(std::cin, request);) std::cout << answer(request) << std::endl;
}
