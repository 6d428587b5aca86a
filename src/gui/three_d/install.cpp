#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>
#include <array>

#include "gui/background.hpp"
#include "gui/theme.hpp"
#include "gui/three_d/hull_scene.hpp"
#include "gui/widgets/scene_view.hpp"
#include "gui/workspace.hpp"
#include "hullvar/drawing/shading.hpp"

namespace hullvar::gui {
namespace {

/// In the order of `viewpoints`.
constexpr std::array viewpoint_names{"Bow &Quarter", "Stern Q&uarter", "&Starboard", "&Ahead",
                                     "As&tern",      "&Below",         "Abo&ve"};

class HullView : public QWidget {
public:
    explicit HullView(Document& document) : document_(document) {
        const auto refresh = follow_in_background(
            document, this, [this] { return prepare(); }, OffThread::always);
        finish_->setObjectName("finish");
        finish_->setAccessibleName("Finish");
        finish_->addItems(
            {"Shaded", "Zebra stripes", "Mean curvature", "Gaussian curvature", "Distance moved"});
        finish_->setToolTip("Zebra stripes waver where the hull is not fair.");
        auto* look = new QPushButton("Look From ");
        look->setMenu(new QMenu(look));
        for (std::size_t i = 0; const Viewpoint& from : viewpoints()) {
            look->menu()->addAction(viewpoint_names.at(i++), this, [this, from] {
                view_->look_from(from.bearing, from.elevation);
            });
        }
        view_->look_from(viewpoints()[0].bearing, viewpoints()[0].elevation);
        auto* line = new QHBoxLayout;
        line->setContentsMargins(6, 4, 6, 4);
        line->setSpacing(10);
        line->addWidget(finish_);
        for (QCheckBox* tick : {lines_, water_}) {
            tick->setChecked(true);
            line->addWidget(tick);
            connect(tick, &QCheckBox::toggled, this, refresh);
        }
        line->addStretch();
        line->addWidget(look);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(0);
        column->addLayout(line);
        column->addWidget(view_, 1);
        connect(finish_, &QComboBox::currentIndexChanged, this, refresh);
        connect(&document, &Document::loaded, view_, [this] {
            view_->set_scene({});
            view_->fit();
        });
    }

private:
    ViewWork prepare() {
        const bool shaded = view_->is_shaded();
        finish_->setEnabled(shaded);
        lines_->setEnabled(shaded);
        const HullScene::Options options{static_cast<Finish>(finish_->currentIndex()),
                                         lines_->isChecked(),
                                         water_->isChecked(),
                                         document_.is_previewing(),
                                         colours().water,
                                         view_->has_graphics_card(),
                                         document_.is_large()};
        return [view = view_, source = source_, stages = document_.stages(), options] {
            return [view, scene = std::make_shared<Scene>(source->of(stages, options))] {
                view->set_scene(std::move(*scene));
            };
        };
    }

    Document& document_;
    std::shared_ptr<HullScene> source_ = std::make_shared<HullScene>();
    QComboBox* finish_ = new QComboBox;
    QCheckBox* lines_ = new QCheckBox("Lines");
    QCheckBox* water_ = new QCheckBox("Waterplane");
    SceneView* view_ = new SceneView;
};

}  // namespace

void install_three_d(Workspace& workspace) {
    workspace.add_view("3D", new HullView(workspace.document()), 20);
}

}  // namespace hullvar::gui
