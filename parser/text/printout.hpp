#pragma once

#include <string>

#include "parser/text/byte_source.hpp"

namespace djc {

/// If the text is the output of IEBPTPCH or a JESJCL listing, gives the cards that it shows, each on its own
/// line still. Each MEMBER NAME line becomes the `./ ADD` of an IEBUPDTE unload. Any other text stays as it
/// is.
Bytes cards_in_printout(Bytes text, const std::string& file);

}  // namespace djc
