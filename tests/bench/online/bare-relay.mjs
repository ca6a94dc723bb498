// The least that a relay can do: each message goes to both members of its room, unread. The room is the path.
import { WebSocketServer } from 'ws';

const rooms = new Map();
const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }, () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);
server.on('connection', (socket, { url }) => {
  const members = rooms.get(url) ?? [];
  rooms.set(url, members);
  members.push(socket);
  socket.on('message', (bytes) => {
    for (const member of members) member.send(bytes);
  });
});
