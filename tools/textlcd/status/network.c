// SPDX-License-Identifier: GPL-2.0
/* Asks the kernel for the address of the default route. Nothing is sent on the network. */

#include <arpa/inet.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "../lib/util.h"
#include "network.h"

struct route {
	/* Of its interface; 0 if there is no default route */
	int index;
	uint32_t metric;
	/* Zeros if the route has none */
	struct in6_addr source, gateway;
};

struct search {
	int family;
	struct route route;
	/* Of the best address so far; 0 if there is none */
	int score;
	struct in6_addr address;
};

/* Copies an attribute that follows a message's own @header. False if it has none of @type. */
static bool get_attribute(const struct nlmsghdr *message, size_t header, int type, void *value,
			  size_t size)
{
	const struct rtattr *attribute = (const void *)message + NLMSG_SPACE(header);
	int rest = NLMSG_PAYLOAD(message, header);

	for (; RTA_OK(attribute, rest); attribute = RTA_NEXT(attribute, rest)) {
		size_t length = RTA_PAYLOAD(attribute);

		if (attribute->rta_type == type) {
			memcpy(value, RTA_DATA(attribute), length < size ? length : size);
			return true;
		}
	}

	return false;
}

static void take_route(const struct nlmsghdr *message, struct search *search)
{
	const struct rtmsg *header = NLMSG_DATA(message);
	struct rtnexthop first_hop = {};
	struct route route = {};
	size_t size = sizeof(*header);

	if (header->rtm_family != search->family || header->rtm_dst_len ||
	    header->rtm_table != RT_TABLE_MAIN || header->rtm_type != RTN_UNICAST ||
	    header->rtm_flags & (RTNH_F_DEAD | RTNH_F_LINKDOWN))
		return;

	if (get_attribute(message, size, RTA_MULTIPATH, &first_hop, sizeof(first_hop)))
		route.index = first_hop.rtnh_ifindex;
	get_attribute(message, size, RTA_OIF, &route.index, sizeof(route.index));
	get_attribute(message, size, RTA_PRIORITY, &route.metric, sizeof(route.metric));
	get_attribute(message, size, RTA_PREFSRC, &route.source, sizeof(route.source));
	get_attribute(message, size, RTA_GATEWAY, &route.gateway, sizeof(route.gateway));

	if (route.index && (!search->route.index || route.metric < search->route.metric))
		search->route = route;
}

/* Bridges, tunnels and containers' interfaces have no device. */
static bool is_plugged_in(int index)
{
	char name[IF_NAMESIZE], path[64], carrier[4];

	if (!if_indextoname(index, name))
		return false;

	snprintf(path, sizeof(path), "/sys/class/net/%s/device", name);
	if (access(path, F_OK))
		return false;

	snprintf(path, sizeof(path), "/sys/class/net/%s/carrier", name);

	return !read_file(path, carrier, sizeof(carrier)) && carrier[0] == '1';
}

static bool share_subnet(const struct in6_addr *a, const struct in6_addr *b, int bits)
{
	return bits && bits <= 32 && !(ntohl(a->s6_addr32[0] ^ b->s6_addr32[0]) >> (32 - bits));
}

/* The higher, the better it is to show. 0 is not at all. */
static int score_address(const struct search *search, const struct ifaddrmsg *header,
			 const struct in6_addr *address)
{
	const struct route *route = &search->route;
	int score = 1;

	if (header->ifa_scope >= RT_SCOPE_LINK ||
	    header->ifa_flags & (IFA_F_TENTATIVE | IFA_F_DADFAILED))
		return 0;
	if (!memcmp(address, &route->source, sizeof(*address)))
		return INT_MAX;
	if (route->index ? route->index != (int)header->ifa_index :
			   !is_plugged_in(header->ifa_index))
		return 0;

	if (!(header->ifa_flags & IFA_F_DEPRECATED))
		score += 4;
	/* In IPv6 this flag marks a temporary address, which is soon gone. */
	if (!(header->ifa_flags & IFA_F_SECONDARY))
		score += 2;
	if (search->family == AF_INET6)
		return score + ((address->s6_addr[0] & 0xfe) != 0xfc);

	return share_subnet(address, &route->gateway, header->ifa_prefixlen) ? score + 8 : score;
}

static void take_address(const struct nlmsghdr *message, struct search *search)
{
	const struct ifaddrmsg *header = NLMSG_DATA(message);
	struct in6_addr address = {};
	int score;

	if (header->ifa_family != search->family)
		return;

	/* On a point-to-point link, IFA_ADDRESS is the other end. */
	if (!get_attribute(message, sizeof(*header), IFA_LOCAL, &address, sizeof(address)))
		get_attribute(message, sizeof(*header), IFA_ADDRESS, &address, sizeof(address));

	score = score_address(search, header, &address);
	if (score > search->score) {
		search->score = score;
		search->address = address;
	}
}

static void dump(int fd, int type, struct search *search)
{
	struct {
		struct nlmsghdr header;
		struct rtgenmsg body;
	} request = {
		{ sizeof(request), type, NLM_F_REQUEST | NLM_F_DUMP, 0, 0 },
		{ search->family },
	};
	struct nlmsghdr reply[8192 / sizeof(struct nlmsghdr)], *message;
	ssize_t rest = send(fd, &request, sizeof(request), 0);

	if (rest < 0)
		return;

	while ((rest = recv(fd, reply, sizeof(reply), 0)) > 0) {
		for (message = reply; NLMSG_OK(message, (size_t)rest) && rest > 0;
		     message = NLMSG_NEXT(message, rest)) {
			if (message->nlmsg_type == RTM_NEWROUTE)
				take_route(message, search);
			else if (message->nlmsg_type == RTM_NEWADDR)
				take_address(message, search);
			else
				return;
		}
	}
}

static bool find_address(int fd, int family, bool by_route, char *text, size_t size)
{
	struct search search = { .family = family };

	if (by_route)
		dump(fd, RTM_GETROUTE, &search);
	if (search.route.index || !by_route)
		dump(fd, RTM_GETADDR, &search);

	return search.score && inet_ntop(family, &search.address, text, size);
}

bool network_address(char *text, size_t size)
{
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE);
	bool found;

	if (fd < 0)
		return false;

	/* A network with no router has no default route, and its address is still wanted. */
	found = find_address(fd, AF_INET, true, text, size) ||
		find_address(fd, AF_INET6, true, text, size) ||
		find_address(fd, AF_INET, false, text, size) ||
		find_address(fd, AF_INET6, false, text, size);
	close(fd);

	return found;
}
