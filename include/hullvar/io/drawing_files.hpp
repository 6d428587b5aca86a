#pragma once

#include <filesystem>

#include "hullvar/drawing/lines_plan.hpp"
#include "hullvar/drawing/shading.hpp"
#include "hullvar/io/write_files.hpp"

namespace hullvar {

/// A drawing in the format that the extension picks: .pdf, .svg, .png or .dxf. Throws InputError
/// for any other. Pass the result to `write_files`.
FileContent drawing_file(const std::filesystem::path& file, const Drawing& drawing);

/// The same for a lines plan. In a DXF file every view is at full size.
FileContent lines_plan_file(const std::filesystem::path& file, const Ship& ship, const Ship* parent,
                            LinesPlanOptions options);

/// Throws InputError unless the name ends in .png.
FileContent picture_file(const std::filesystem::path& file, const Picture& picture);

}  // namespace hullvar
