#pragma once

#include <span>
#include <string>

#include "hullvar/drawing/drawing.hpp"
#include "hullvar/drawing/shading.hpp"

namespace hullvar {

/// Each returns a file's bytes. A bare view is first put on an A4 sheet at a true scale, with its
/// title, legend and scale bar; a drawing that is a sheet already is written as it stands.
std::string write_svg(const Drawing& drawing);
std::string write_pdf(const Drawing& drawing);
std::string write_png(const Drawing& drawing);
/// In metres at full size, with a layer for each kind of line.
std::string write_dxf(const Drawing& drawing);

/// As PNG.
std::string write_picture(const Picture& picture);

/// One page for each drawing. The first one's title is the document's.
std::string write_pdf_pages(std::span<const Drawing> pages);

}  // namespace hullvar
