// The sums of job.ts. They are over UTF-16, so matches are converted, but only while answers are being compared.
#pragma once

#include <cstdint>

#include "adapter.h"

inline size_t utf16Length(Text text) {
  size_t length = 0;
  for (unsigned char byte : text) length += !isContinuationByte(byte) + (byte >= 0xf0);
  return length;
}

struct Sink {
  bool hashing = false;
  uint32_t hash = 0;
  const char* volatile last = nullptr;

  void take(Text value) {
    last = value.data();
    if (!hashing || !value.data()) return;
    mix(utf16Length(value));
    for (size_t at = 0; at < value.size();) {
      uint32_t point = static_cast<unsigned char>(value[at++]);
      if (point >= 0x80) point &= point >= 0xf0 ? 0x07 : point >= 0xe0 ? 0x0f : 0x1f;
      while (at < value.size() && isContinuationByte(value[at])) point = point << 6 | (value[at++] & 0x3f);
      if (point > 0xffff) mix(0xd800 + ((point - 0x10000) >> 10));
      mix(point > 0xffff ? 0xdc00 + (point & 0x3ff) : point);
    }
  }

  void hit(int rule, Text match) {
    uint32_t sum = hash;
    hash = rule + 1;
    take(match);
    hash += sum;
  }

  void mix(uint32_t value) { hash = hash * 31 + value; }
};

inline Sink sink;
