// A HID interface with an endpoint each way. Arduino's own HID library cannot take reports in.
#pragma once
#include <HID.h>
#include <avr/boot.h>

#include "panel.h"

class PanelUsb : public PluggableUSBModule {
 public:
  PanelUsb() : PluggableUSBModule(2, 1, types_) { PluggableUSB().plug(this); }

  // Sending blocks while the PC is not reading, so ask this first.
  bool hasRoom() { return USBDevice.configured() && USB_SendSpace(in()) >= lineclear::INPUT_BYTES; }

  void send(const uint8_t* report) {
    USB_Send(in() | TRANSFER_RELEASE, report, lineclear::INPUT_BYTES);
  }

  // Takes one packet, of up to USB_EP_SIZE bytes, and returns its length.
  uint8_t receive(uint8_t* packet) {
    const int length = USB_Recv(out(), packet, USB_EP_SIZE);
    return length > 0 ? length : 0;
  }

 protected:
  int getInterface(uint8_t* interfaceCount) override {
    *interfaceCount += 1;
    const struct {
      InterfaceDescriptor interface;
      HIDDescDescriptor hid;
      EndpointDescriptor in, out;
    } descriptors = {
        D_INTERFACE(pluggedInterface, 2, USB_DEVICE_CLASS_HUMAN_INTERFACE, HID_SUBCLASS_NONE,
                    HID_PROTOCOL_NONE),
        D_HIDREPORT(sizeof lineclear::REPORT_DESCRIPTOR),
        D_ENDPOINT(USB_ENDPOINT_IN(in()), USB_ENDPOINT_TYPE_INTERRUPT, USB_EP_SIZE, 1),
        D_ENDPOINT(USB_ENDPOINT_OUT(out()), USB_ENDPOINT_TYPE_INTERRUPT, USB_EP_SIZE, 1),
    };
    return USB_SendControl(0, &descriptors, sizeof descriptors);
  }

  int getDescriptor(USBSetup& setup) override {
    const bool wanted = setup.bmRequestType == REQUEST_DEVICETOHOST_STANDARD_INTERFACE &&
                        setup.wValueH == HID_REPORT_DESCRIPTOR_TYPE &&
                        setup.wIndex == pluggedInterface;
    if (!wanted) return 0;
    return USB_SendControl(0, lineclear::REPORT_DESCRIPTOR, sizeof lineclear::REPORT_DESCRIPTOR);
  }

  bool setup(USBSetup& setup) override {
    return setup.wIndex == pluggedInterface &&
           setup.bmRequestType == REQUEST_HOSTTODEVICE_CLASS_INTERFACE &&
           setup.bRequest == HID_SET_IDLE;
  }

  // The USB serial number: "LCP-" and a hash of the chip's own, which is too long to send whole.
  uint8_t getShortName(char* name) override {
    uint32_t hash = 2166136261UL;
    for (uint8_t at = 0x0e; at <= 0x17; at++) {
      hash = (hash ^ boot_signature_byte_get(at)) * 16777619UL;
    }
    memcpy(name, "LCP-", 4);
    for (uint8_t at = 4; at < 12; at++, hash >>= 4) name[at] = "0123456789ABCDEF"[hash & 15];
    return 12;
  }

 private:
  uint8_t in() const { return pluggedEndpoint; }
  uint8_t out() const { return pluggedEndpoint + 1; }

  uint8_t types_[2] = {EP_TYPE_INTERRUPT_IN, EP_TYPE_INTERRUPT_OUT};
};
