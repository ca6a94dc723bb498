import { expect, test } from 'vitest';
import { networkAddresses } from '../../../src/cli/network-addresses';

const adapter = (address, mac = 'a4:83:e7:00:00:01') => [
  { address, mac, family: 'IPv4', internal: address.startsWith('127.') },
];

test.each([
  [
    { 'vEthernet (WSL)': adapter('172.20.16.1'), NordLynx: adapter('10.5.0.2'), 'Wi-Fi': adapter('192.168.1.5') },
    '192.168.1.5',
  ],
  [{ 'Ethernet 2': adapter('192.168.56.1', '0a:00:27:00:00:0c'), WLAN: adapter('10.0.0.7') }, '10.0.0.7'],
  [
    { lo: adapter('127.0.0.1'), utun3: adapter('192.168.200.2', '00:00:00:00:00:00'), en0: adapter('172.16.4.4') },
    '172.16.4.4',
  ],
  [{ docker0: adapter('172.17.0.1'), eth1: adapter('169.254.3.3'), eth0: adapter('192.0.2.8') }, '192.0.2.8'],
])('the home network’s address comes first (%#)', (adapters, home) => {
  const addresses = networkAddresses(adapters);
  expect([addresses[0], addresses.length]).toEqual([
    home,
    Object.keys(adapters).filter((name) => name !== 'lo').length,
  ]);
});
