// All that a Lineclear panel decides (docs/panel-protocol.md). It touches no hardware,
// so it is tested on a PC. Times are milliseconds, and may wrap.
#pragma once
#include <stdint.h>

namespace lineclear {

const uint8_t MARK = 0x4c;
const uint8_t VERSION = 1;
const uint8_t INPUT_BYTES = 19;
const uint8_t OUTPUT_BYTES = 14;

const uint16_t HEARTBEAT_MS = 250;
const uint16_t HOST_LOST_MS = 2000;
const uint16_t DEBOUNCE_MS = 10;
const uint16_t FLASH_MS = 512;
const uint16_t STRIKE_MS = 60;
const uint16_t STROKE_MS = 160;

// Train On Line, and both signals' red lamps. No lock is fed.
const uint32_t WITHOUT_HOST = 1UL << 3 | 1UL << 9 | 1UL << 11;
const uint32_t HOST_OUTPUTS = (1UL << 28) - 1;
// The panel's own two outputs, which no report can hold on.
const uint32_t HOST_LAMP = 1UL << 30;
const uint32_t BELL = 1UL << 31;

const uint8_t REPORT_DESCRIPTOR[] = {
    0x06, 0x4c, 0xff,  // usage page: vendor 0xff4c
    0x09, 0x01,        // usage: Lineclear panel
    0xa1, 0x01,        // collection: application
    0x15, 0x00,        //   logical minimum: 0
    0x26, 0xff, 0x00,  //   logical maximum: 255
    0x75, 0x08,        //   report size: 8 bits
    0x09, 0x02,        //   usage: contacts
    0x95, 0x13,        //   report count: 19
    0x81, 0x02,        //   input
    0x09, 0x03,        //   usage: lamps
    0x95, 0x0e,        //   report count: 14
    0x91, 0x02,        //   output
    0xc0,              // end of collection
};

inline uint8_t crcOf(const uint8_t* bytes, uint8_t count) {
  uint8_t crc = 0;
  while (count--) {
    crc ^= *bytes++;
    for (uint8_t bit = 0; bit < 8; bit++) crc = crc << 1 ^ (crc & 0x80 ? 0x07 : 0);
  }
  return crc;
}

inline uint32_t numberAt(const uint8_t* bytes, uint8_t count) {
  uint32_t number = 0;
  while (count--) number = number << 8 | bytes[count];
  return number;
}

inline void putNumber(uint8_t* bytes, uint8_t count, uint32_t number) {
  for (; count--; number >>= 8) *bytes++ = number;
}

class Panel {
 public:
  explicit Panel(uint32_t fitted) : fitted_(fitted) {}

  // Call it at least every few milliseconds, with a bit set for each closed contact.
  void scan(uint32_t raw, uint32_t nowMs) {
    if (nowMs - heardMs_ >= HOST_LOST_MS) session_ = 0;
    debounce(raw & fitted_, nowMs);
    if (strokesDue_ > 0 && !striking_) {
      strokesDue_--;
      striking_ = true;
      struckMs_ = nowMs;
    } else if (nowMs - struckMs_ >= STROKE_MS) {
      striking_ = false;
    }
  }

  // A report that cannot be read changes nothing, and is no heartbeat.
  void hear(const uint8_t* report, uint8_t length, uint32_t nowMs) {
    if (length < OUTPUT_BYTES || report[0] != MARK || report[1] != VERSION) return;
    const uint16_t session = numberAt(report + 2, 2);
    if (crcOf(report, OUTPUT_BYTES) != 0 || session == 0) return;
    if (session == session_) {
      strokesDue_ += report[12] - strokes_;
    } else {
      // Nothing that happened before a session is replayed in it.
      session_ = session;
      strokesDue_ = 0;
      waiting_ = 0;
      reportedMs_ = nowMs - HEARTBEAT_MS;
    }
    on_ = numberAt(report + 4, 4);
    flashing_ = numberAt(report + 8, 4);
    strokes_ = report[12];
    heardMs_ = nowMs;
  }

  // Call it when USB has room. If a report is due it fills in INPUT_BYTES, and returns true.
  bool report(uint8_t* bytes, uint32_t nowMs) {
    if (waiting_ == 0 && nowMs - reportedMs_ < HEARTBEAT_MS) return false;
    Change change = {closed_, nowMs};
    if (waiting_ > 0) {
      change = changes_[first_];
      first_ = (first_ + 1) % MOST_WAITING;
      waiting_--;
    }
    bytes[0] = MARK;
    bytes[1] = VERSION;
    putNumber(bytes + 2, 2, session_);
    putNumber(bytes + 4, 2, seq_++);
    putNumber(bytes + 6, 4, change.atMs);
    putNumber(bytes + 10, 4, fitted_);
    putNumber(bytes + 14, 4, change.closed);
    bytes[18] = crcOf(bytes, INPUT_BYTES - 1);
    reportedMs_ = nowMs;
    return true;
  }

  // A bit for each output that is fed now.
  uint32_t outputs(uint32_t nowMs) const {
    if (session_ == 0) return WITHOUT_HOST;
    const uint32_t lit = on_ | (nowMs / FLASH_MS % 2 == 0 ? flashing_ : 0);
    const bool strikes = striking_ && nowMs - struckMs_ < STRIKE_MS;
    return (lit & HOST_OUTPUTS) | HOST_LAMP | (strikes ? BELL : 0);
  }

 private:
  struct Change {
    uint32_t closed;
    uint32_t atMs;
  };
  static const uint8_t MOST_WAITING = 32;

  // Each contact settles by itself, so one that chatters cannot hold up the rest.
  void debounce(uint32_t raw, uint32_t nowMs) {
    uint32_t closed = closed_;
    uint32_t mask = 1;
    for (uint8_t bit = 0; bit < 32; bit++, mask <<= 1) {
      if ((raw ^ raw_) & mask) movedMs_[bit] = nowMs;
      const bool settled = uint16_t(nowMs - movedMs_[bit]) >= DEBOUNCE_MS;
      if ((raw ^ closed) & mask && settled) closed ^= mask;
    }
    raw_ = raw;
    if (closed == closed_) return;
    closed_ = closed;
    // With no room, the newest change takes the last place: the state that is left is true.
    if (waiting_ < MOST_WAITING) waiting_++;
    changes_[(first_ + waiting_ - 1) % MOST_WAITING] = {closed, nowMs};
  }

  const uint32_t fitted_;
  uint32_t raw_ = 0, closed_ = 0;
  uint16_t movedMs_[32] = {};
  Change changes_[MOST_WAITING] = {};
  uint8_t first_ = 0, waiting_ = 0;
  uint16_t session_ = 0, seq_ = 0;
  uint32_t heardMs_ = 0, reportedMs_ = 0;
  uint32_t on_ = 0, flashing_ = 0;
  uint8_t strokes_ = 0, strokesDue_ = 0;
  bool striking_ = false;
  uint32_t struckMs_ = 0;
};

}  // namespace lineclear
