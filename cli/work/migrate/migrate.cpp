#include "cli/work/migrate/migrate.hpp"

#include <algorithm>

#include "cli/wording/project_text.hpp"
#include "cli/work/design/time_limit.hpp"
#include "cli/work/migrate/new_project.hpp"
#include "cli/work/migrate/obstacles.hpp"
#include "cli/work/migrate/verdict.hpp"
#include "parser/text/paths.hpp"
#include "scheduler/model/format.hpp"

namespace djc {
namespace {

auto identity_of_loss(const Loss& loss) { return std::tie(loss.file, loss.line, loss.keyword, loss.message); }

/// Nights that share a member find the same in it.
void sort_and_merge(Losses& losses) {
  std::ranges::sort(losses, {}, identity_of_loss);
  losses.erase(std::ranges::unique(losses, {}, identity_of_loss).begin(), losses.end());
}

class Migrator {
 public:
  Migrator(const DesignDecks& decks, const MigrationRequest& request, const ReadSettings& input,
           OutputFolder& output, Observer& observer)
      : request_(request),
        input_(input),
        output_(output),
        observer_(observer),
        library_(decks, input, observer),
        plan_(plan_migration(library_)) {
    if (std::ranges::all_of(library_.topologies,
                            [](const Topology& night) { return night.design.size() == 0; }))
      throw no_job_in(request.paths);
  }

  Migration migrate() {
    note_obstacles(library_, plan_);
    for (PlannedGroup& group : plan_.groups) choose_codings(group);
    members_ = convert_members(library_, plan_);
    add_members();
    for (PlannedGroup& group : plan_.groups) add_group(group);
    if (request_.paths.empty()) add_project();
    result_.unconverted = std::move(plan_.unconverted);
    sort_and_merge(result_.unconverted);
    sort_and_merge(result_.lost);
    count_jobs();
    for (PlannedGroup& group : plan_.groups) result_.conversions.push_back(std::move(group.conversion));
    result_.switches = library_.topologies.front().switches;
    note_unseen();
    return std::move(result_);
  }

 private:
  /// Each group has the whole timeout, so that a hard one takes no time from the others.
  [[nodiscard]] ShouldStop timer_for(Name group) const {
    return [this, group, limit = TimeLimit(request_.timeout)] {
      observer_.on_progress([&] { return fmt::format("migrate: proving group {}", group); });
      return limit.is_over();
    };
  }

  void choose_codings(PlannedGroup& group) const {
    if (group.is_stopped) return;
    const ShouldStop should_stop = timer_for(group.conversion.group);
    bool is_proved = group.conversion.reasons.empty();
    for (GroupVersion& version : group.versions) {
      version.chosen =
          choose_coding(version.linked, group.conversion.group, !request_.without_fail, should_stop);
      is_proved = is_proved && version.chosen.equivalence.is_proved();
    }
    group.conversion.keeps_net = request_.keep_net && !is_proved;
    if (group.conversion.keeps_net)
      group.doubt("no job group was proved equivalent, and djc does not simulate how JES2 reads //*NET");
  }

  void add_members() {
    for (std::size_t file = 0; file < members_.size(); ++file) {
      const SavedFile& old = library_.files[file].file;
      const std::optional<Document>& converted = members_[file].document;
      output_.add({output_.path_to(output_.place_of(old.path())), old.path(),
                   converted ? MigratedFile::Kind::converted : MigratedFile::Kind::unchanged},
                  converted ? converted->file.bytes() : old.bytes());
      std::ranges::move(members_[file].losses, std::back_inserter(result_.lost));
    }
  }

  void add_group(PlannedGroup& group) {
    Conversion& conversion = group.conversion;
    conversion.keeps_net = conversion.keeps_net && !group.is_stopped;
    if (group.is_stopped || conversion.keeps_net) {
      conversion.group = {};
      return;
    }
    for (const GroupVersion& version : group.versions) add_version(version, group);
    std::ranges::move(group.losses, std::back_inserter(result_.lost));
    for (ShownDifference& difference : conversion.differences) {
      const std::string stem =
          fmt::format("differences/{}{}{}-{}", difference.nights.empty() ? "" : difference.nights.front(),
                      difference.nights.empty() ? "" : "-", difference.job.net, difference.job.job);
      add_scenario(stem + "-jes3.scn", difference.jes3);
      add_scenario(stem + "-jes2.scn", difference.jes2);
    }
  }

  void add_version(const GroupVersion& version, PlannedGroup& group) {
    const JobGroup& coded = version.chosen.group;
    const Document& model = library_.files[version.places.front().file];
    const std::string beside_job = output_.place_of(model.file.path());
    const std::string name = coded.name.str() + extension_of(beside_job);
    std::vector<std::string> paths;
    paths.reserve(version.nights.size());
    for (const std::string& night : version.nights)
      paths.push_back(output_.unused_path(folder_of_groups(night) + '/' + name));
    if (paths.empty()) paths.push_back(output_.unused_path(beside(beside_job, name)));

    const Document member = group_member(paths.front(), coded, model, library_[version.places.front()]);
    for (const std::string& path : paths)
      output_.add({path, "", MigratedFile::Kind::group}, member.file.bytes());
    judge_version(version, member, members_, timer_for(coded.name), group);
    for (const std::string& night : version.nights.empty() ? std::vector<std::string>(1) : version.nights)
      result_.areas = std::max(result_.areas, areas_[night] += coded.areas());
    result_.largest_group = std::max<std::size_t>(result_.largest_group, coded.size());
  }

  void add_scenario(const std::string& place, ShownDifference::Side& side) {
    side.file = output_.unused_path(place);
    output_.add({side.file, "", MigratedFile::Kind::scenario}, side.scenario);
  }

  void add_project() {
    std::set<std::string> nights_with_groups;
    for (const auto& [night, areas] : areas_) nights_with_groups.insert(night);
    output_.add({output_.path_to(std::string(project_file_name)), "", MigratedFile::Kind::project},
                project_text(new_project(input_, nights_with_groups, output_)));
  }

  void count_jobs() {
    std::set<std::pair<std::string_view, QualifiedName>> with_loss;
    for (const Losses* losses : {&result_.lost, &result_.unconverted}) {
      for (const Loss& loss : *losses) with_loss.emplace(loss.file, loss.job);
    }
    for (std::size_t file = 0; file < library_.files.size(); ++file) {
      for (const SharedDefinition& job : library_.files[file].jobs) {
        const PlannedGroup* group = plan_.group_of(*job);
        ++result_.jobs;
        if ((group == nullptr || group->conversion.verdict == ConversionVerdict::equivalent) &&
            !with_loss.contains({*job->file, job->qualified_name()}))
          ++result_.clean_jobs;
      }
    }
  }

  void note_unseen() {
    for (DesignSet::Entry& entry : library_.designs.entries())
      merge(result_.unseen, entry.reader.unseen_with_submissions());
    // Each JES2 statement is among the losses, and the steps of a job do not matter here.
    std::erase_if(result_.unseen, [](const Omission& one) {
      return (one.kind == OmissionKind::card && !one.unread_jcl) || one.kind == OmissionKind::data;
    });
  }

  const MigrationRequest& request_;
  const ReadSettings& input_;
  OutputFolder& output_;
  Observer& observer_;
  OldLibrary library_;
  MigrationPlan plan_;
  std::vector<NewMember> members_;
  std::map<std::string, std::size_t> areas_;  ///< By night.
  Migration result_;
};

}  // namespace

Migration migrate(const DesignDecks& decks, const MigrationRequest& request, const ReadSettings& input,
                  OutputFolder& output, Observer& observer) {
  return Migrator(decks, request, input, output, observer).migrate();
}

}  // namespace djc
