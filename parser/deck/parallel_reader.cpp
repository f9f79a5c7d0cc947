#include "parser/deck/parallel_reader.hpp"

#include <algorithm>
#include <deque>
#include <future>
#include <utility>
#include <variant>

#include "parser/deck/read_items.hpp"
#include "parser/jcl/jcl_cards.hpp"
#include "parser/threads/workers.hpp"

namespace djc {
namespace {

/// What one piece holds, kept until its turn comes.
class PieceContents final : public ReadItems {
 public:
  void on_job(ReadJob job) override {
    // The next piece would not see a directive that stands before its first card.
    const bool is_own =
        sent_jobs_ == 0 && std::ranges::count(job.findings, fault::preprocessor, &Finding::rule) == 0;
    last_own_line = is_own ? job.definition->line : 0;
    sent_jobs_ = sent_jobs_ == 0 ? job.definition->sent_jobs : sent_jobs_ - 1;
    ReadItems::on_job(std::move(job));
  }

  /// All but the job that the next piece's first card begins.
  void hand_over(const std::string& file, JclSink& sink) {
    items.pop_back();
    if (outline) {
      outline->remove_last_statement();
      sink.outline->append(*outline);
    }
    for (Item& item : items) give(std::move(item), file, sink);
  }

  std::uint32_t last_own_line = 0;  ///< Of the last job, unless another job sent it.

 private:
  std::uint32_t sent_jobs_ = 0;
};

struct Piece {
  std::string text;    ///< With the first card of the next.
  std::size_t length;  ///< Without it.
  std::uint32_t first_line;
  std::uint32_t next_line;
  std::future<PieceContents> contents{};
};

/// The last whole line that looks like a JOB statement, but for the first. Empty if there is none.
std::string_view last_job_card(std::string_view text) {
  for (auto end = text.rfind('\n'); end != std::string_view::npos && end > 0;) {
    const std::size_t before = text.rfind('\n', end - 1);
    const std::string_view line = text.substr(before + 1, end - before - 1);
    if (before != std::string_view::npos && is_job_card({0, line, line})) return line;
    end = before;
  }
  return {};
}

class ParallelReader {
 public:
  ParallelReader(Bytes text, const std::string& file, const ReadContext& context, std::size_t piece_bytes)
      : source_(std::move(text)),
        file_(file),
        site_(context.site),
        context_{site_,       context.dialect, context.libraries, context.internal_reader, context.date_form,
                 context.node},
        piece_bytes_(piece_bytes) {}

  void read(JclSink& sink) {
    outlines_ = sink.outline.has_value();
    for (cut_pieces(); !pieces_.empty(); cut_pieces()) {
      PieceContents contents = pieces_.front().contents.get();
      if (contents.last_own_line != pieces_.front().next_line) break;
      pieces_.pop_front();
      cut_pieces();
      contents.hand_over(file_, sink);
    }
    std::string rest;
    for (const Piece& piece : pieces_) rest.append(piece.text, 0, piece.length);
    read_text(bytes_of(rest + unread_, std::move(source_)),
              pieces_.empty() ? line_ : pieces_.front().first_line, sink);
  }

 private:
  void read_text(Bytes text, std::uint32_t first_line, JclSink& sink) const {
    read_jobs(CardReader(LineReader(std::move(text), file_, first_line)), context_, sink);
  }

  void cut_pieces() {
    while (can_cut_ && pieces_.size() < 3 * cores()) can_cut_ = cut_piece();
  }

  bool cut_piece() {
    for (const std::size_t enough = unread_.size() + piece_bytes_; unread_.size() < enough;) {
      if (!source_->append_to(unread_)) return false;
      if (line_ > 1) unread_.reserve(enough + piece_bytes_ / 4);
    }
    // The first cards of an IEBUPDTE unload decide how all the rest are read.
    const bool unload =
        line_ == 1 && (unread_.find("./ ") < unread_.find("//") || unread_.find("\n./") != std::string::npos);
    const std::string_view job_card = last_job_card(unread_);
    if (job_card.empty() || unload) return false;
    const auto length = static_cast<std::size_t>(job_card.data() - unread_.data());
    const std::uint32_t first_line = line_;
    line_ += static_cast<std::uint32_t>(count_bytes(up_to(unread_, length), one_of<'\n'>));
    const std::size_t overlapped = length + job_card.size();
    Piece& piece = pieces_.emplace_back(
        Piece{std::exchange(unread_, unread_.substr(length)), length, first_line, line_});
    piece.text.resize(overlapped);
    piece.contents = workers_.give([this, &piece] {
      PieceContents contents;
      if (outlines_) contents.outline.emplace();
      contents.items.reserve((piece.next_line - piece.first_line) / 4);
      read_text(view_of(piece.text), piece.first_line, contents);
      return contents;
    });
    return true;
  }

  Bytes source_;
  const std::string& file_;
  const Site site_;  ///< A copy, since a command in the deck may change the site while the pieces are read.
  const ReadContext context_;
  std::size_t piece_bytes_;
  std::string unread_;
  std::uint32_t line_ = 1;
  bool can_cut_ = true;
  bool outlines_ = false;
  std::deque<Piece> pieces_;
  Workers<PieceContents> workers_;  ///< Last, so that its threads are joined before the rest is destroyed.
};

}  // namespace

void read_jobs_in_parallel(Bytes text, const std::string& file, const ReadContext& context, JclSink& sink,
                           std::size_t piece_bytes) {
  // A store records each member of a library as it is first read, which must be on its own thread.
  if (context.libraries.is_watched() || sink.wants_listings)
    return read_jobs(CardReader(LineReader(std::move(text), file)), context, sink);
  ParallelReader(std::move(text), file, context, piece_bytes).read(sink);
}

}  // namespace djc
