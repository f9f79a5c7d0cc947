#pragma once

#include <cstddef>
#include <string>

#include "parser/deck/job_reader.hpp"
#include "parser/text/byte_source.hpp"

namespace djc {

/// Gives the sink just what read_jobs() would, on the calling thread, but reads a long text on all cores.
///
/// The text is cut where a card looks like a JOB statement. Each piece is read with the first card of the
/// next, which shows whether the cut was sound; if that card turns out to be data, the rest is read in one
/// piece.
void read_jobs_in_parallel(Bytes text, const std::string& file, const ReadContext& context, JclSink& sink,
                           std::size_t piece_bytes = std::size_t{512} * 1024);

}  // namespace djc
