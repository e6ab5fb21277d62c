// Runs the firmware's logic on a PC. Commands come one a line:
//   new FITTED MS   a panel is switched on at this time
//   raw CONTACTS    its contacts now lie so
//   hear HEX        a report comes from the host
//   wait MS         time passes, and USB is not read
//   run MS          time passes, and each report is printed as "report HEX"
//   skip COUNT      so many heartbeats are sent and thrown away, and time is put back
//   outputs         prints "outputs BITS"
#include <cstdio>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

#include "../../native/firmware/lineclear_panel/panel.h"

int main() {
  std::unique_ptr<lineclear::Panel> panel;
  uint32_t nowMs = 0, raw = 0, number = 0;
  uint8_t report[lineclear::INPUT_BYTES];
  for (std::string command, hex; std::cin >> command;) {
    if (command == "new") {
      std::cin >> number >> nowMs;
      panel.reset(new lineclear::Panel(number));
      raw = 0;
    } else if (command == "raw") {
      std::cin >> raw;
    } else if (command == "hear") {
      std::cin >> hex;
      std::vector<uint8_t> bytes;
      for (size_t at = 0; at < hex.size(); at += 2) bytes.push_back(stoi(hex.substr(at, 2), 0, 16));
      panel->hear(bytes.data(), bytes.size(), nowMs);
    } else if (command == "skip") {
      for (std::cin >> number; number > 0; number--) {
        panel->report(report, nowMs - number * lineclear::HEARTBEAT_MS);
      }
    } else if (command == "outputs") {
      printf("outputs %u\n", panel->outputs(nowMs));
    } else {
      for (std::cin >> number; number > 0; number--) {
        panel->scan(raw, ++nowMs);
        if (command == "wait" || !panel->report(report, nowMs)) continue;
        printf("report ");
        for (const uint8_t byte : report) printf("%02x", byte);
        printf("\n");
      }
    }
  }
}
