#include "scheduler/state/networks.hpp"

#include <algorithm>

namespace djc {

Network& Networks::open(Name node, Name name, Time now) {
  indexes_.add({});
  Network& network = networks_.add({.id = networks_.next_id(), .name = name, .node = node, .opened = now});
  note_latest(network);
  return network;
}

void Networks::note_latest(const Network& network) {
  for (const Name node : {network.node, Name()}) latest_[{node, network.name}] = network.id;
}

void Networks::purge(NetworkId id, Time now) {
  networks_[id].state = NetworkState::purged;
  networks_[id].purged = now;
  indexes_[id] = {};
}

Entry& Networks::add(Entry entry) {
  entry.id = entries_.next_id();
  indexes_[entry.network].add(entry.name, entry.id);
  return entries_.add(entry);
}

void Networks::restore(const Network& network) {
  networks_.restore(network.id, network);
  indexes_.restore(network.id, {});
  note_latest(network);
}

void Networks::restore(const Entry& entry) {
  entries_.restore(entry.id, entry);
  if (!networks_[entry.network].purged) indexes_[entry.network].add(entry.name, entry.id);
}

void Networks::resume_after(NetworkId last_network, EntryId last_entry) {
  networks_.resume_after(last_network);
  indexes_.resume_after(last_network);
  entries_.resume_after(last_entry);
}

NetworkId Networks::latest(Name node, Name name) const {
  const auto found = latest_.find({node, name});
  return found == latest_.end() ? NetworkId::none : found->second;
}

NetworkId Networks::find_open(Name node, Name name) const {
  const NetworkId id = latest(node, name);
  return id == NetworkId::none || networks_[id].purged ? NetworkId::none : id;
}

EntryId Networks::find_entry(NetworkId network, Name job) const {
  return indexes_[network].find(job).value_or(EntryId::none);
}

EntryId Networks::find_entry(Name node, const QualifiedName& name) const {
  const NetworkId network = latest(node, name.net);
  return network == NetworkId::none ? EntryId::none : find_entry(network, name.job);
}

std::vector<EntryId> Networks::entries_of(NetworkId network) const { return indexes_[network].ids(); }

void Networks::prefetch_past(EntryId from) const {
  prefetch(entries_.ahead(from, 2));
  if (const Entry* entry = entries_.ahead(from, 1)) indexes_[entry->network].prefetch_name(entry->name);
}

}  // namespace djc
