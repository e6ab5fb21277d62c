// A Lineclear panel on an ATmega32U4 board. The wiring is in docs/panel-building.md.
#include <avr/wdt.h>

#include "panel.h"
#include "panel_usb.h"

// A bit for each contact that this panel has. The screen works whatever is left out.
const uint32_t ALL_BUTTONS = (1UL << 13) - 1;
const uint32_t KEY_AND_SIGNALS = 7UL << 13;
const uint32_t HANDLE_AND_SWITCHES = 15UL << 16;
const uint32_t SHUNT_KEY = 1UL << 20;
const uint32_t RELEASE_AND_RESET_KEYS = 3UL << 21;
const uint32_t SIDING = 7UL << 23;
const uint32_t TRACK = 15UL << 26;

const uint32_t FITTED = ALL_BUTTONS | KEY_AND_SIGNALS | SHUNT_KEY | TRACK;

// Four 74HC165s in a chain.
const uint8_t CONTACTS_LOAD = 4, CONTACTS_CLOCK = 5, CONTACTS_DATA = 6;
// Four TPIC6B595s in a chain.
const uint8_t OUTPUTS_DATA = 7, OUTPUTS_CLOCK = 8, OUTPUTS_LATCH = 9, OUTPUTS_OFF = 10;

// The Arduino uploader asks for a reset by opening the serial port at this speed.
const uint32_t UPLOAD_BAUD = 1200;

PanelUsb usb;
lineclear::Panel panel(FITTED);

void pulse(uint8_t pin, uint8_t level) {
  digitalWrite(pin, level);
  digitalWrite(pin, !level);
}

// A closed contact pulls its input low. The highest bit comes first.
uint32_t readContacts() {
  uint32_t closed = 0;
  pulse(CONTACTS_LOAD, LOW);
  for (uint8_t bit = 0; bit < 32; bit++) {
    closed = closed << 1 | (digitalRead(CONTACTS_DATA) == LOW);
    pulse(CONTACTS_CLOCK, HIGH);
  }
  return closed;
}

void feed(uint32_t outputs) {
  for (int8_t shift = 24; shift >= 0; shift -= 8) {
    shiftOut(OUTPUTS_DATA, OUTPUTS_CLOCK, MSBFIRST, outputs >> shift);
  }
  pulse(OUTPUTS_LATCH, HIGH);
}

void setup() {
  digitalWrite(OUTPUTS_OFF, HIGH);
  digitalWrite(CONTACTS_LOAD, HIGH);
  const uint8_t driven[] = {CONTACTS_LOAD, CONTACTS_CLOCK, OUTPUTS_DATA,
                            OUTPUTS_CLOCK, OUTPUTS_LATCH,  OUTPUTS_OFF};
  for (const uint8_t pin : driven) pinMode(pin, OUTPUT);
  feed(lineclear::WITHOUT_HOST);
  digitalWrite(OUTPUTS_OFF, LOW);
  // A program that hangs must not leave a lock fed.
  wdt_enable(WDTO_500MS);
}

void loop() {
  const uint32_t nowMs = millis();
  uint8_t packet[USB_EP_SIZE];
  panel.scan(readContacts(), nowMs);
  panel.hear(packet, usb.receive(packet), nowMs);
  if (usb.hasRoom() && panel.report(packet, nowMs)) usb.send(packet);
  feed(panel.outputs(nowMs));
  if (Serial.baud() != UPLOAD_BAUD) wdt_reset();
}
