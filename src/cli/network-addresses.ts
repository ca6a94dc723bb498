import type { NetworkInterfaceInfo } from 'node:os';
import { networkInterfaces } from 'node:os';

/** Adapters of VPNs, containers and virtual machines, which other devices in the home cannot reach. */
const VIRTUAL_NAME =
  /^(br-|bridge|cni|docker|feth|ham|ipsec|lxc|lxd|podman|ppp|tap|tun|utun|vbox|veth|virbr|vmnet|wg|zt)|vpn|virtual|vmware|wsl|tailscale|zerotier|hamachi|wireguard|nordlynx|warp|tunnel/i;
/** A tunnel has no hardware address, and the others are Hyper-V's, VirtualBox's, VMware's and Docker's. */
const VIRTUAL_MAC = /^(00:00:00|00:15:5d|0a:00:27|00:50:56:c0|02:42)/;
/** Likeliest first: home routers give out 192.168 most often, and a link-local address is a last resort. */
const HOME_RANGES = [/^192\.168\./, /^10\./, /^172\.(1[6-9]|2\d|3[01])\./, /^(?!169\.254\.)/, /^/];

/** This machine's addresses as they are now, with the one that its home network most likely knows it by first. */
export function networkAddresses(adapters: NodeJS.Dict<NetworkInterfaceInfo[]> = networkInterfaces()): string[] {
  return Object.entries(adapters)
    .flatMap(([name, infos = []]) => infos.map((info) => ({ ...info, name })))
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ name, mac, address }) => ({
      address,
      isVirtual: VIRTUAL_NAME.test(name) || VIRTUAL_MAC.test(mac),
      range: HOME_RANGES.findIndex((range) => range.test(address)),
    }))
    .sort((a, b) => Number(a.isVirtual) - Number(b.isVirtual) || a.range - b.range)
    .map(({ address }) => address);
}
