"""A network switch between the devices link1 to linkN, which have the addresses 10.77.0.1 to 10.77.0.N.

It stands in for netem, which not every kernel has. A line on standard input gives the delay in seconds, then any hosts to cut off.
"""

import collections
import fcntl
import os
import select
import struct
import sys
import time

TUNSETIFF, TUN_WITHOUT_HEADER = 0x400454CA, 0x1001

links = {host: os.open("/dev/net/tun", os.O_RDWR) for host in range(1, int(sys.argv[1]) + 1)}
for host, link in links.items():
    fcntl.ioctl(link, TUNSETIFF, struct.pack("16sH", b"link%d" % host, TUN_WITHOUT_HEADER))
print("ready", flush=True)

delay, cut, waiting = 0.0, set(), collections.deque()
while True:
    patience = max(0, waiting[0][0] - time.monotonic()) if waiting else None
    for source in select.select([0, *links.values()], [], [], patience)[0]:
        data = os.read(source, 1 << 16)
        if source == 0:
            if not data:
                sys.exit()
            words = data.splitlines()[-1].split()
            delay, cut = float(words[0]), set(map(int, words[1:]))
        elif data[0] >> 4 == 4 and data[19] in links and not cut & {data[15], data[19]}:
            waiting.append((time.monotonic() + delay, links[data[19]], data))
    while waiting and waiting[0][0] <= time.monotonic():
        os.write(*waiting.popleft()[1:])
